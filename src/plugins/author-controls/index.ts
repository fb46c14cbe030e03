import { type Root, isParsed } from '../../dom/elements.js';
import { isActivationKey, listen, originOf } from '../../dom/events.js';
import { COPY } from '../../dom/marks.js';
import { warn } from '../../dom/warn.js';
import type { Feature, PageFeature, Plugin } from '../../runtime/plugin.js';
import { afterUpdates } from '../../runtime/scheduler.js';
import { dots } from '../dots/index.js';
import { actionOf } from './actions.js';
import { CONTROL, CONTROL_ATTRIBUTES, PRESSABLE, TARGET } from './attributes.js';
import { type Binding, NATIVE_CONTROL, bind } from './binding.js';
import { targetOf } from './target.js';

interface Control {
  binding?: Binding;
  /** One that has lost its carousel needs no warning. */
  hasBeenBound?: boolean;
}

/** The author's controls on the page. */
const controls = new Map<HTMLElement, Control>();
let isRebindDue = false;

function warnOfTarget(element: Element): void {
  const target = element.getAttribute(TARGET) ?? '';
  warn(element, `finds no carousel. ${TARGET}="${target}" should name one, such as "#gallery".`);
}

function rebind(element: HTMLElement, control: Control): void {
  const isControl = element.isConnected && element.matches(CONTROL);
  const target = isControl ? targetOf(element) : undefined;
  const carousel = target?.options.isOn ? target : undefined;
  if (control.binding?.carousel !== carousel) {
    control.binding?.release();
    control.binding = carousel && bind(element, carousel);
  }
  control.binding?.draw();
  control.hasBeenBound ||= target !== undefined;
  if (!isControl) controls.delete(element);
  else if (!control.hasBeenBound && isParsed()) warnOfTarget(element);
}

/** Carousels are found by their marks, so they must have been laid out. */
function rebindIfDue(): void {
  if (!isRebindDue) return;
  isRebindDue = false;
  for (const [element, control] of controls) rebind(element, control);
}

/** Ties every control to its carousel anew, after controls or carousels have come, gone or changed. */
function rebindSoon(): void {
  if (isRebindDue || !controls.size) return;
  isRebindDue = true;
  afterUpdates(rebindIfDue);
}

function press(click: MouseEvent): void {
  const element = (click.target as Element).closest?.(PRESSABLE);
  // A copy passes its click on to the original, which is heard here in turn.
  if (!element || element.closest(COPY)) return;
  click.preventDefault();
  const carousel = targetOf(element);
  if (carousel) actionOf(element, carousel)?.perform();
  else warnOfTarget(element);
}

function pressByKey(event: KeyboardEvent): void {
  const origin = originOf(event);
  if (event.defaultPrevented || !isActivationKey(event)) return;
  if (!origin.matches?.(PRESSABLE) || origin.matches(NATIVE_CONTROL)) return;
  event.preventDefault();
  origin.click();
}

/** Finds the author's own controls, and hears them pressed. */
const findAuthorControls: PageFeature = {
  selector: CONTROL,
  attributes: [TARGET, ...CONTROL_ATTRIBUTES],
  watch(root: Root) {
    listen(root, 'click', press, { capture: true });
    listen(root, 'keydown', pressByKey);
  },
  meet(element) {
    if (!controls.has(element)) controls.set(element, {});
  },
  onPageChange: rebindSoon,
};

/** Keeps them in step with their carousel. */
const feature: Feature = {
  start(carousel, scope) {
    const own = (): Control[] =>
      [...controls.values()].filter(({ binding }) => binding?.carousel === carousel);
    rebindSoon();
    scope.onEnd(() => {
      for (const control of own()) {
        control.binding?.release();
        control.binding = undefined;
      }
      rebindSoon();
    });
    return {
      onChange() {
        rebindIfDue();
        for (const { binding } of own()) binding?.draw();
      },
    };
  },
};

export const authorControls: Plugin = {
  name: 'authorControls',
  needs: [dots],
  features: [feature],
  pageFeatures: [findAuthorControls],
};
