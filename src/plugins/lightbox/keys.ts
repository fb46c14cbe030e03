import { listen, originOf, pathInside, swallow } from '../../dom/events.js';
import { usesArrows } from '../shared/gestures.js';
import { hasRoom } from './page-behind.js';
import { pathTo } from './places.js';
import type { Subject } from './subject.js';
import type { Point } from './zoom.js';

/** How far an arrow key pans a zoomed picture, and scrolls a detail, in px. */
const PAN = 120;
const LINE = 40;
/** How much of the view Page Down scrolls. */
const PAGE_SHARE = 0.875;
const ZOOM_FACTOR = 1.6;

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** `=` is the same key as `+` without Shift, on many keyboards. */
const ZOOMS: Record<string, number> = { '+': ZOOM_FACTOR, '=': ZOOM_FACTOR, '-': 1 / ZOOM_FACTOR };

/** How far the key scrolls down, in px, if it is one that does. */
function scrollOf(event: KeyboardEvent, { clientHeight, scrollHeight }: Element): number | undefined {
  const page = clientHeight * PAGE_SHARE;
  if (event.key === ' ') {
    const isPress = originOf(event).matches('button,input,summary,[role]');
    return isPress ? undefined : page * (event.shiftKey ? -1 : 1);
  }
  return new Map([
    ['ArrowUp', -LINE],
    ['ArrowDown', LINE],
    ['PageUp', -page],
    ['PageDown', page],
    ['Home', -scrollHeight],
    ['End', scrollHeight],
  ]).get(event.key);
}

/** The browser would scroll the page behind once the dialog has no more room, or while Close has the focus. */
function scroll(dialog: HTMLElement, event: KeyboardEvent): boolean {
  const direction = scrollOf(event, dialog);
  if (direction === undefined) return false;
  const scroller = pathTo(dialog, event).find((element) => hasRoom(element, [0, direction]));
  scroller?.scrollBy(0, scrollOf(event, scroller) ?? 0);
  return true;
}

/** Tells whether the key had a use. */
function steer(subject: Subject, { key, shiftKey }: KeyboardEvent): boolean {
  const zoom = subject.zoom();
  const [x = 0, y = 0] = shiftKey ? [] : (ARROWS[key] ?? []);
  const factor = ZOOMS[key];
  if (zoom && factor) zoom.adjust([0, 0], factor);
  else if (zoom?.isZoomed() && (x || y)) zoom.adjust([-x * PAN, -y * PAN]);
  else if (x) subject.release(x);
  // In a detail, these two scroll.
  else if (zoom && (key === 'Home' || key === 'End')) subject.goToEnd(key === 'End');
  else return false;
  return true;
}

export function followKeys(dialog: HTMLElement, subject: Subject): void {
  let wasTakenByPage = false;
  listen(dialog, 'keydown', (event) => (wasTakenByPage = event.defaultPrevented), { capture: true });
  listen(dialog, 'keydown', (event) => {
    const { key, defaultPrevented, altKey, ctrlKey, metaKey, isComposing } = event;
    const path = pathInside(event);
    if (isComposing || altKey || (defaultPrevented && !wasTakenByPage)) return;
    if (key === 'Escape') {
      // A page that cancels every Escape would keep the dialog open, and a modal round the carousel would close too.
      event.stopPropagation();
      const isForInnerLayer = dialog.querySelector(':is(dialog[open],:popover-open)');
      if (wasTakenByPage && !isForInnerLayer) subject.close();
    } else if (!path.some(usesArrows)) {
      if ((!ctrlKey && !metaKey && steer(subject, event)) || scroll(dialog, event)) swallow(event);
    }
  });
}
