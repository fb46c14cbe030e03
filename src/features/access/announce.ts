import { setText } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { statusOf, statusText } from '../../kit/status.js';
import { addPart } from '../../view/parts.js';
import styles from './announce.css';

/** Tells screen readers where a move leads, unless the carousel made it by itself. */
export const announce: Feature = {
  name: 'announcements',
  styles: { controls: styles },
  start(carousel, scope) {
    const region = addPart(carousel.controls.layer, 'div');
    region.setAttribute('aria-live', 'polite');
    scope.onEnd(() => region.remove());
    return {
      onMove(cause) {
        const isSilent = cause === 'automatic' || cause === 'jump';
        setText(region, isSilent ? '' : statusText(carousel.options.labels.status, statusOf(carousel)));
      },
    };
  },
};
