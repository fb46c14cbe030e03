import { warn } from '../../dom/warn.js';
import { nameOf } from '../../options/names.js';
import type { Options } from '../../options/resolve.js';
import { DEFAULTS, type OptionKey } from '../../options/table.js';
import type { Plugin } from '../../runtime/plugin.js';

/** One way of laying out, as an author asks for it. */
interface Choice {
  /** As the author wrote it. */
  name: string;
  isMade: (options: Options) => boolean;
  /** The options that take it back. */
  without: (options: Options) => Partial<Options>;
}

/** An option that is not at its default. */
const given = (key: OptionKey): Choice => ({
  name: `data-${nameOf(key)}`,
  isMade: (options) => options[key] !== DEFAULTS[key],
  without: () => ({ [key]: DEFAULTS[key] }),
});

const effect = (name: Options['effect']): Choice => ({
  name: `data-effect="${name}"`,
  isMade: (options) => options.effect === name,
  without: () => ({ effect: 'none' }),
});

const fade = given('fade');
const vertical = given('vertical');
const center = given('center');
const adaptiveHeight = given('adaptiveHeight');
const freeScroll = given('freeScroll');
const scrollbar = given('scrollbar');
const bleed = given('bleed');
const entrance = given('entrance');
const marquee = given('marquee');
const peek = given('peek');
const rows = given('rows');
const scale = effect('scale');
const coverflow = effect('coverflow');
const cards = effect('cards');
const customEffect = effect('custom');
const page: Choice = {
  name: 'data-resize="page"',
  isMade: ({ resizingMethod }) => resizingMethod === 'page',
  without: () => ({ resizingMethod: 'stretch' }),
};
const ownWidths: Choice = {
  name: 'data-item-width="auto"',
  isMade: ({ itemWidth, resizingMethod }) => itemWidth === 'auto' && resizingMethod !== 'page',
  without: () => ({ itemWidth: 1, resizingMethod: 'stretch' }),
};
const stretchGap: Choice = {
  name: 'data-resize="stretch-gap"',
  isMade: ({ resizingMethod, itemWidth, vertical }) =>
    resizingMethod === 'stretch-gap' && itemWidth !== 'auto' && !vertical,
  without: () => ({ resizingMethod: 'stretch' }),
};
const fraction: Choice = {
  name: 'a fraction in data-num-items-visible',
  isMade: ({ numItemsVisible }) => !Number.isInteger(numItemsVisible),
  without: ({ numItemsVisible }) => ({ numItemsVisible: Math.floor(numItemsVisible) }),
};

/** Each choice, and those that have no meaning beside it. An earlier line wins. */
const CONFLICTS: [winner: Choice, losers: Choice[]][] = [
  // These come first, since the defaults that they bring cannot be taken back.
  [scale, [fade, marquee, rows]],
  [coverflow, [fade, marquee, rows]],
  [cards, [fade, marquee, rows, freeScroll, bleed]],
  [fade, [marquee, peek, ownWidths, fraction, center, freeScroll, bleed, customEffect]],
  [marquee, [rows, center, freeScroll, scrollbar, adaptiveHeight, entrance]],
  [vertical, [rows, adaptiveHeight, page, bleed]],
  [rows, [ownWidths, fraction, center, adaptiveHeight, customEffect]],
  [stretchGap, [fraction]],
];

/** Drops what has no meaning beside another option, and says so. */
function settleConflicts(asked: Options, container: HTMLElement): Options {
  let options = asked;
  for (const [winner, losers] of CONFLICTS) {
    const dropped = winner.isMade(options) ? losers.filter(({ isMade }) => isMade(options)) : [];
    if (!dropped.length) continue;
    const names = dropped.map(({ name }) => name).join(' or ');
    warn(container, `${winner.name} cannot be combined with ${names}. Using ${winner.name}.`);
    for (const { without } of dropped) options = { ...options, ...without(options) };
  }
  return options;
}

export const conflicts: Plugin = { name: 'conflicts', adjustOptions: settleConflicts };
