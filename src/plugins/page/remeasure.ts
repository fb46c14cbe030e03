import type { Feature } from '../../runtime/feature.js';

/** A picture or a font that arrives late can change the widths in the page's grid, with no sign in the row. */
export const remeasure: Feature = {
  name: 'following late pictures and fonts',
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
  },
};
