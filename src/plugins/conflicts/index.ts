import { warn } from '../../dom/warn.js';
import type { Options } from '../../options/resolve.js';
import type { Plugin } from '../../runtime/plugin.js';

/** One way of laying out, as an author asks for it. */
interface Choice {
  /** As the author wrote it. */
  name: string;
  isMade: (options: Options) => boolean;
  /** The options that take it back. */
  without: (options: Options) => Partial<Options>;
}

const switchedOn = (
  name: string,
  key: 'fade' | 'vertical' | 'center' | 'adaptiveHeight' | 'freeScroll' | 'scrollbar' | 'bleed',
): Choice => ({
  name,
  isMade: (options) => options[key],
  without: () => ({ [key]: false }),
});

const effect = (name: Options['effect']): Choice => ({
  name: `data-effect="${name}"`,
  isMade: (options) => options.effect === name,
  without: () => ({ effect: 'none' }),
});

const fade = switchedOn('data-fade', 'fade');
const vertical = switchedOn('data-vertical', 'vertical');
const center = switchedOn('data-center', 'center');
const adaptiveHeight = switchedOn('data-adaptive-height', 'adaptiveHeight');
const freeScroll = switchedOn('data-free-scroll', 'freeScroll');
const scrollbar = switchedOn('data-scrollbar', 'scrollbar');
const bleed = switchedOn('data-bleed', 'bleed');
const scale = effect('scale');
const coverflow = effect('coverflow');
const cards = effect('cards');
const customEffect = effect('custom');
const entrance: Choice = {
  name: 'data-entrance',
  isMade: (options) => options.entrance !== 'none',
  without: () => ({ entrance: 'none' }),
};
const marquee: Choice = {
  name: 'data-marquee',
  isMade: (options) => options.marquee > 0,
  without: () => ({ marquee: 0 }),
};
const peek: Choice = {
  name: 'data-peek',
  isMade: (options) => options.peek > 0,
  without: () => ({ peek: 0 }),
};
const rows: Choice = {
  name: 'data-rows',
  isMade: (options) => options.rows > 1,
  without: () => ({ rows: 1 }),
};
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
