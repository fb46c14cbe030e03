import type { Marks } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import type { Carousel } from '../engine/carousel.js';
import { loadInto } from '../features/load.js';
import { isSwitchedOn, togglePlaying } from '../features/playback.js';
import { whole } from '../options/kinds.js';
import { squash, trimDebris } from '../options/text.js';

/** What pressing a control does, and how the control shows its state. */
export interface Action {
  perform: () => void;
  state?: Marks;
}

const count = whole();

/** Each gives its action, or what it would have accepted. */
const ACTIONS: Record<string, (carousel: Carousel, value: string) => Action | string> = {
  step(carousel, value) {
    const [, minus, digits = ''] = /^([-\u2013\u2212])?(.*)/.exec(value) as string[];
    const steps = /^(next)?$/.test(squash(value)) ? 1 : /^prev(ious)?$/.test(squash(value)) ? -1 : 0;
    const items = steps * carousel.stride || (count.parse(digits) ?? 0) * (minus ? -1 : 1);
    return items
      ? {
          perform: () => carousel.stepBy(items, 'visitor'),
          state: { 'aria-disabled': !carousel.distanceFor(items) && 'true' },
        }
      : 'next, previous or a number of items such as 2 or -1';
  },
  go(carousel, value) {
    const number = count.parse(value);
    return number
      ? {
          perform: () => carousel.goTo(number - 1, 'visitor'),
          state: { 'aria-current': carousel.position === number - 1 && 'true' },
        }
      : count.allowed;
  },
  toggle: (carousel) => ({
    perform: () => togglePlaying(carousel),
    state: { 'aria-pressed': String(!isSwitchedOn(carousel)) },
  }),
  fetch: (carousel, url) => (url ? { perform: () => void loadInto(carousel, url) } : 'a URL'),
};

export const ACTION_ATTRIBUTES = Object.keys(ACTIONS).map((name) => `data-freighter-${name}`);

export function actionOf(control: Element, carousel: Carousel): Action | undefined {
  for (const [name, read] of Object.entries(ACTIONS)) {
    const value = control.getAttribute(`data-freighter-${name}`);
    if (value === null) continue;
    const action = read(carousel, trimDebris(value));
    if (typeof action !== 'string') return action;
    warn(control, `data-freighter-${name}="${value}" is not valid. Use ${action}.`);
  }
  return undefined;
}
