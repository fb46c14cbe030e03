import { originOf } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { FIELD, isOperable, listenInside } from './toolkit.js';

const USES_ARROWS = /^(tab|radio|option|menu.*|spinbutton|grid.*|tree.*|.*box|toolbar)$/;

export const keys: Feature = (carousel) => {
  listenInside(carousel, 'keydown', (event) => {
    const { key, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
    const origin = originOf(event);
    if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || !isOperable(carousel)) return;
    if (origin.closest(`${FIELD},video,audio`) || USES_ARROWS.test(origin.role ?? '')) return;

    const arrow = carousel.layout.axis.arrowKeys.indexOf(key);
    if (arrow >= 0) carousel.step(arrow || -1, 'visitor');
    else if (key === 'Home' || key === 'End') carousel.goTo(key === 'End' ? Infinity : 0, 'visitor');
    else return;
    event.preventDefault();
  });
};
