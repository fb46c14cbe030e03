import { when } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { warn } from '../../dom/warn.js';
import { allowedBy } from '../../options/allowed.js';
import { whole } from '../../options/kinds.js';
import { squash, trimQuotes } from '../../options/text.js';
import type { Carousel } from '../../runtime/plugin.js';
import { loadInto } from '../shared/loaders.js';
import { isSwitchedOn, togglePlaying } from '../shared/playback.js';

/** What pressing a control does, and how the control shows its state. */
export interface Action {
  perform: () => void;
  state?: Marks;
}

const count = whole();

/** A hyphen, or the dash or minus sign that an editor makes of one. */
const MINUS = /^[-\u2013\u2212]/;

/** How many items a `step` control moves. */
function itemsIn(value: string, stride: number): number | undefined {
  const word = squash(value);
  if (word === '' || word === 'next') return stride;
  if (word === 'previous' || word === 'prev') return -stride;
  const items = count.parse(value.replace(MINUS, ''));
  return items && MINUS.test(value) ? -items : items;
}

/** Each gives its action, or what it would have accepted. */
const ACTIONS: Record<string, (carousel: Carousel, value: string) => Action | string> = {
  step(carousel, value) {
    const items = itemsIn(value, carousel.stride);
    if (!items) return 'next, previous or a number of items such as 2 or -1';
    return {
      perform: () => carousel.movement.stepBy(items, 'visitor'),
      state: { 'aria-disabled': when(!carousel.movement.canStep(Math.sign(items)), 'true') },
    };
  },
  go(carousel, value) {
    const number = count.parse(value);
    if (!number) return allowedBy(count);
    return {
      perform: () => carousel.movement.goTo(number - 1, 'visitor'),
      state: { 'aria-current': when(carousel.position === number - 1, 'true') },
    };
  },
  toggle: (carousel) => ({
    perform: () => togglePlaying(carousel),
    state: { 'aria-pressed': String(!isSwitchedOn(carousel)) },
  }),
  fetch: (carousel, url) => (url ? { perform: () => void loadInto(carousel, url) } : 'a URL'),
};

export function actionOf(control: Element, carousel: Carousel): Action | undefined {
  for (const [name, read] of Object.entries(ACTIONS)) {
    const value = control.getAttribute(`data-freighter-${name}`);
    if (value === null) continue;
    const action = read(carousel, trimQuotes(value));
    if (typeof action !== 'string') return action;
    warn(control, `data-freighter-${name}="${value}" is not valid. Use ${action}.`);
  }
  return undefined;
}
