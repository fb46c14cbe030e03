import { allFrom } from '../../dom/elements.js';
import { listen, swallow } from '../../dom/events.js';
import { COPY } from '../../dom/marks.js';

const FIELDS = 'input:not([type=file],[type=hidden]),textarea,select';
/** Nothing tells of a drawing, or of a value that a script sets. So they are looked at this often, in ms. */
const MIRROR_INTERVAL = 100;

function mirror(from: HTMLElement, to: HTMLElement): void {
  if (to.localName !== 'canvas') {
    // Through the prototype, since React takes a write to the field's own `value` for its own doing.
    for (const key of ['value', 'checked']) {
      const value: unknown = Reflect.get(from, key);
      if (value !== Reflect.get(to, key)) Reflect.set(Object.getPrototypeOf(to) as object, key, value, to);
    }
    return;
  }
  const canvas = from as HTMLCanvasElement;
  const context = (to as HTMLCanvasElement).getContext('2d');
  context?.clearRect(0, 0, canvas.width, canvas.height);
  if (canvas.width && canvas.height) context?.drawImage(canvas, 0, 0);
}

/** Passes a copy's clicks and typing to its original, and has it show the original's drawings and values. */
export function linkCopy(
  copy: HTMLElement,
  originalOf: (part: HTMLElement) => HTMLElement | undefined,
): void {
  function passOn(event: Event): void {
    if (!copy.matches(COPY)) return;
    const part = event.target as HTMLElement;
    const original = originalOf(part);
    swallow(event);
    if (event.type === 'click') original?.dispatchEvent(new MouseEvent('click', event));
    else if (original) {
      mirror(part, original);
      original.dispatchEvent(new CustomEvent(event.type, event));
    }
  }
  for (const type of ['click', 'input', 'change'] as const) listen(copy, type, passOn, { capture: true });

  const live = allFrom(copy, `canvas,${FIELDS}`);
  function follow(): void {
    if (!copy.isConnected || !copy.matches(COPY)) return;
    for (const part of live) {
      const original = originalOf(part);
      if (original?.localName === part.localName) mirror(original, part);
    }
    setTimeout(follow, MIRROR_INTERVAL);
  }
  if (live.length) follow();
}
