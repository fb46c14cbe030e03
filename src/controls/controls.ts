import { type Root, isParsed, listen, onAbort, originOf } from '../dom/elements.js';
import { COPY } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import type { Feature } from '../engine/carousel.js';
import { type Job, schedule } from '../engine/scheduler.js';
import { isActivationKey } from '../features/toolkit.js';
import { ACTION_ATTRIBUTES, actionOf } from './actions.js';
import { type Binding, NATIVE_CONTROL, PAGINATION, STATUS, bind } from './binding.js';
import { TARGET, targetOf } from './target.js';

const selectorOf = (attributes: string[]): string => attributes.map((name) => `[${name}]`).join();

export const CONTROL_ATTRIBUTES = [...ACTION_ATTRIBUTES, STATUS, PAGINATION];
export const CONTROL = selectorOf(CONTROL_ATTRIBUTES);

/** The author's controls on the page. `undefined` until one has found a carousel, and `null` once it has lost it. */
export const controls = new Map<Node, Binding | null | undefined>();

const rebind: Job = function* () {
  // The first three phases of an update mark containers and wrappers, by which they are found.
  for (let phase = 0; phase < 3; phase++) yield;
  for (const [control, before] of controls as Map<HTMLElement, Binding | null | undefined>) {
    const isControl = control.isConnected && control.matches(CONTROL);
    const carousel = isControl ? targetOf(control, CONTROL) : undefined;
    if (before?.carousel !== carousel) {
      before?.release();
      controls.set(control, carousel ? bind(control, carousel) : null);
    }
    controls.get(control)?.draw();
    if (!isControl) controls.delete(control);
    else if (!carousel && before === undefined && isParsed()) warnOfTarget(control);
  }
};

function warnOfTarget(control: Element): void {
  warn(
    control,
    `finds no carousel. ${TARGET}="${control.getAttribute(TARGET) ?? ''}" should name one, such as "#gallery".`,
  );
}

/** Ties every control to its carousel anew, after controls or carousels have come, gone or changed. */
export function rebindControls(): void {
  if (controls.size) schedule(rebind);
}

/** One pair of listeners serves all the controls in a root. */
export function listenForControls(root: Root): void {
  const pressable = selectorOf(ACTION_ATTRIBUTES);
  listen(
    root,
    'click',
    (event) => {
      const control = (event.target as Element).closest?.(pressable);
      // A copy passes its click on to the original, which is heard here in turn.
      if (!control || control.closest(COPY)) return;
      event.preventDefault();
      const carousel = targetOf(control, CONTROL);
      if (!carousel) warnOfTarget(control);
      else if (carousel.layout) actionOf(control, carousel)?.perform();
    },
    undefined,
    true,
  );
  listen(root, 'keydown', (event) => {
    const origin = originOf(event);
    if (
      event.defaultPrevented ||
      !isActivationKey(event) ||
      !origin.matches?.(pressable) ||
      origin.matches(NATIVE_CONTROL)
    )
      return;
    event.preventDefault();
    origin.click();
  });
}

export const authorControls: Feature = (carousel) => {
  rebindControls();
  carousel.on('refresh', () => {
    for (const binding of controls.values()) if (binding?.carousel === carousel) binding.draw();
  });
  onAbort(carousel.signal, () => {
    for (const [control, binding] of controls) {
      if (binding?.carousel !== carousel) continue;
      binding.release();
      controls.set(control, null);
    }
    rebindControls();
  });
};
