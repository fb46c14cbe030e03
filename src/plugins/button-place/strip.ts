import { allFrom, when } from '../../dom/elements.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { movesByItself } from '../shared/playback.js';
import { wouldCoverContent } from './covered-content.js';
import page from './strip-room.css';
import controls from './strip.css';

/** A picture has its size before its `load` event, so the row may change first. */
const countSizedPictures = ({ displayed }: Carousel): number =>
  displayed
    .flatMap((item) => allFrom<HTMLImageElement>(item, 'img'))
    .filter(({ naturalWidth }) => naturalWidth).length;

/** Puts the arrows, the dots and Pause in one strip under the row: always, or where the arrows would be in the way. */
export const controlsBelow: Feature = {
  // The dots go by the room that it leaves.
  precedence: 'early',
  styles: { page, controls },
  isUsed: ({ buttonPlace }) => buttonPlace === 'below' || buttonPlace === 'auto',
  start(carousel, scope) {
    const mark = scope.createMarker();
    /** The row's width when the arrows were found in the way. At that width they stay below, whatever comes into view. */
    let coveredAt: number | undefined;
    /** A picture that arrives may push the words out of the way. Once the row has moved, the arrows keep their place. */
    let sizedPictures = 0;
    let hasMoved = false;
    scope.onEnd(() => (carousel.controls.isBelow = false));

    function isWanted(): boolean {
      const { options, box } = carousel;
      const hasArrows = options.scrollable && options.buttons;
      if (options.buttonPlace === 'auto') return hasArrows && coveredAt === box.width;
      return (
        hasArrows ||
        (options.scrollable && options.dots && options.dotsPlace !== 'over') ||
        (options.pauseButton && movesByItself(options))
      );
    }

    return {
      measure({ options, items, size }) {
        if (carousel.options.buttonPlace !== 'auto') return;
        const { box, canMove } = carousel;
        const picturesBefore = sizedPictures;
        if ((options || size) && !hasMoved) sizedPictures = countSizedPictures(carousel);
        if (options || sizedPictures > picturesBefore) coveredAt = undefined;
        const isOpen = canMove && coveredAt !== box.width;
        if (isOpen && (options || items || size) && wouldCoverContent(carousel, 'arrows'))
          coveredAt = box.width;
      },
      onMove() {
        hasMoved = true;
      },
      onChange({ options, items, size, page }) {
        if (!options && !items && !size && !page) return;
        const isBelow = carousel.canMove && isWanted();
        carousel.controls.isBelow = isBelow;
        mark([[carousel.contents.rowElement, { 'data-freighter-strip': when(isBelow) }]]);
      },
    };
  },
};
