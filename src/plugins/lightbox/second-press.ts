import { windowOf } from '../../dom/elements.js';
import { listen } from '../../dom/events.js';

const DOUBLE_PRESS_MS = 350;
/** In px. */
const DOUBLE_PRESS_REACH = 40;
/** A visitor may have set a mouse's double click to be this slow. */
const SLOWEST_MS = 1000;

const isNear = (first: MouseEvent, second: MouseEvent): boolean =>
  Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY) < DOUBLE_PRESS_REACH;

export const isSecondPress = (first: MouseEvent, second: MouseEvent): boolean =>
  second.timeStamp - first.timeStamp < DOUBLE_PRESS_MS && isNear(first, second);

/** Keeps the second half of a double click or tap from whatever `click` has just opened or uncovered. */
export function ignoreSecondPress(click: MouseEvent): void {
  // A click from the keyboard or from script has no second half.
  if (!click.detail) return;
  const view = click.view ?? windowOf(click.target as Node);
  const watch = new AbortController();
  const stop = (): void => watch.abort();
  const options = { capture: true, signal: watch.signal };
  let isSoon = false;

  setTimeout(stop, SLOWEST_MS);
  // After a key, or a press elsewhere, the next click is a new one.
  listen(view, 'keydown', stop, options);
  listen(
    view,
    'pointerdown',
    (press) => {
      if (!isNear(click, press)) stop();
      isSoon = isSecondPress(click, press);
    },
    options,
  );
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    listen(
      view,
      type,
      (event) => {
        if (!event.detail || !(isSoon || event.detail > 1)) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      options,
    );
}
