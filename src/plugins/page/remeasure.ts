import type { Feature } from '../../runtime/plugin.js';

/** A late picture or font, or a visitor's larger text, can change the widths in the page's grid but not the row's. */
export const remeasure: Feature = {
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  start(carousel, scope) {
    let frame: number | undefined;
    scope.onEnd(() => cancelAnimationFrame(frame ?? 0));

    function remeasureSoon(): void {
      frame ??= requestAnimationFrame(() => {
        frame = undefined;
        carousel.requestUpdate();
      });
    }
    function notePicture({ target }: Event): void {
      const picture = target as Element;
      if (picture.localName === 'img' && !picture.hasAttribute('width')) remeasureSoon();
    }
    scope.listen(carousel.container, 'load', notePicture, { capture: true });
    carousel.container.ownerDocument.fonts.addEventListener('loadingdone', remeasureSoon, {
      signal: scope.signal,
    });

    let textSize: string | undefined;
    return {
      measure({ page: isMeasuredAnew }) {
        const { container } = carousel;
        const before = textSize;
        textSize = [container, container.ownerDocument.documentElement]
          .map((each) => getComputedStyle(each).fontSize)
          .join();
        if (!isMeasuredAnew && textSize !== before) remeasureSoon();
      },
    };
  },
};
