import { pixels } from '../../dom/measure.js';
import { ARROW_MARGIN, ARROW_SIZE } from '../../render/parts.js';

/** The room that an arrow in this layer takes, in px. It need not be displayed. */
export function arrowReach(layer: Element): number {
  const arrow = layer.querySelector('[part~=freighter-next]');
  const size = arrow ? pixels(getComputedStyle(arrow).width) : 0;
  return (size || ARROW_SIZE) + 2 * ARROW_MARGIN;
}
