// The options that others leave with nothing to do, so that no control seems to work when it does not.
import { inForce } from './defaults.js';
import { type Option, type Values, optionNamed } from './options.js';
import { SCREENS } from './screens.js';

export interface Overruling {
  reason: string;
  /** What the control shows meanwhile, if not its own value. */
  shown?: string;
}

/** Gives an option's value on one screen. */
type Reader = (name: string) => string;

interface Rule {
  when: (value: Reader) => boolean;
  reason: string;
  names: string[];
  shown?: Values;
}

const isOn =
  (name: string) =>
  (value: Reader): boolean =>
    value(name) === 'true';
const isOff =
  (name: string) =>
  (value: Reader): boolean =>
    value(name) === 'false';
const drifts = (value: Reader): boolean => Number(value('marquee')) > 0 && value('fade') !== 'true';

const ARROW_STYLES = ['left', 'right'].flatMap((side) => [
  `${side}-button-styles`,
  `${side}-button-hover-styles`,
]);

/** The first that applies gives the reason. */
const RULES: Rule[] = [
  {
    when: drifts,
    reason: 'It drifts without stopping. To change that, set “Drift speed”, under Autoplay, to 0.',
    names: ['auto-scroll', 'auto-scroll-interval', 'first-interval', 'wrap'],
    shown: { 'auto-scroll': 'true', wrap: 'wrap-simple' },
  },
  {
    when: (value) => !drifts(value) && value('auto-scroll') === 'false',
    reason: 'Needs “Play automatically”.',
    names: [
      'auto-scroll-interval',
      'auto-scroll-direction',
      'auto-scroll-pause-on-hover',
      'auto-scroll-stop-on-interaction',
      'pause-button',
      'first-interval',
    ],
  },
  {
    when: (value) => Number(value('rows')) > 1,
    reason: 'With several rows, a step is always a page.',
    names: ['scroll-by', 'sync-scroll-with-visibility'],
    shown: { 'sync-scroll-with-visibility': 'true' },
  },
  {
    when: isOn('sync-scroll-with-visibility'),
    reason: 'Not used while “Move a page at a time” is on.',
    names: ['scroll-by'],
  },
  {
    when: isOff('scrollable'),
    reason: 'Needs “Visitors can move it”, under Controls.',
    names: [
      'buttons',
      'dots',
      'dots-look',
      'dots-place',
      'draggable',
      'free-scroll',
      'scrollbar',
      ...ARROW_STYLES,
    ],
    shown: {
      buttons: 'false',
      dots: 'false',
      draggable: 'false',
      'free-scroll': 'false',
      scrollbar: 'false',
    },
  },
  { when: isOff('buttons'), reason: 'Needs “Arrows”.', names: ARROW_STYLES },
  { when: isOff('dots'), reason: 'Needs “Dots”.', names: ['dots-place'] },
  { when: isOff('lightbox'), reason: 'Needs “Lightbox”.', names: ['lightbox-history'] },
  {
    when: (value) => value('item-width') === 'auto' && value('resize') !== 'page' && value('fade') !== 'true',
    reason: 'The items keep their own widths, so as many show as fit. Empty “Item width” to choose a number.',
    names: ['num-items-visible'],
    shown: { 'num-items-visible': 'Auto' },
  },
  {
    when: (value) => value('resize') === 'stretch-populate',
    reason: 'As many show as fit. Change “How items are sized” to choose a number.',
    names: ['num-items-visible'],
    shown: { 'num-items-visible': 'Auto' },
  },
];

/** Nothing, if the option has a say on any screen. */
export function overrulingOf({ name }: Option, values: Values): Overruling | undefined {
  const rule = RULES.find(
    ({ names, when }) =>
      names.includes(name) &&
      SCREENS.every((screen) => when((other) => inForce(optionNamed(other), values, screen))),
  );
  return rule && { reason: rule.reason, shown: rule.shown?.[name] };
}
