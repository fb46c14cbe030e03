import { addPart } from '../../render/parts.js';
import type { Feature } from '../../runtime/plugin.js';
import { sayPlace } from '../shared/labels.js';
import { titleOf } from '../shared/names.js';
import { statusOf, statusText } from '../shared/status.js';
import styles from './announce.css';

/** Tells screen readers where a move leads, unless the carousel made it by itself. */
export const announce: Feature = {
  styles: { controls: styles },
  start(carousel, scope) {
    const region = addPart(carousel.controls.layer, 'div');
    region.setAttribute('aria-live', 'polite');
    scope.onEnd(() => region.remove());
    return {
      onMove(cause) {
        if (cause === 'automatic' || cause === 'jump') return region.replaceChildren();
        const status = statusOf(carousel);
        const { first, last } = status;
        // Across the seam, a range would run backwards.
        const place = statusText(carousel.options.labels.status, { ...status, last: Math.max(first, last) });
        const item = first === last ? carousel.shown[0] : undefined;
        sayPlace(region, carousel, place, item, item && titleOf(item));
      },
    };
  },
};
