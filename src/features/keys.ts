import type { Feature } from '../engine/carousel.js';
import { FIELD, isOperable, listenInside, pathInside, scrollsSideways } from './toolkit.js';

const WIDGET_ROLE =
  /^(tab|radio.*|option|menu.*|spinbutton|grid.*|tree.*|(combo|list|search|text)box|toolbar)$/;

const usesArrows = (element: HTMLElement): boolean =>
  element.matches(`${FIELD},video,audio`) || WIDGET_ROLE.test(element.role ?? '') || scrollsSideways(element);

export const keys: Feature = (carousel) => {
  listenInside(carousel, 'keydown', (event) => {
    const { key, defaultPrevented, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || !isOperable(carousel)) return;
    if (pathInside(event).some(usesArrows)) return;

    const arrow = carousel.layout.axis.arrowKeys.indexOf(key);
    if (arrow >= 0) carousel.step(arrow || -1, 'visitor');
    else if (key === 'Home' || key === 'End') carousel.goTo(key === 'End' ? Infinity : 0, 'visitor');
    else return;
    event.preventDefault();
  });
};
