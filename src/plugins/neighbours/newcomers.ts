import type { Feature } from '../../runtime/plugin.js';
import { isPlaying } from '../shared/playback.js';

/** Lazy loaders and reveal-on-scroll scripts look for what has come into view only when something scrolls. */
export const showNewcomers: Feature = {
  start(carousel) {
    const { container } = carousel;
    /** A page may close its menus at every scroll, so autoplay tells of each item once. */
    const played = new WeakSet<Element>();
    let wasShown: readonly Element[] | undefined;

    return {
      onChange({ motion, items }) {
        if (!(motion || items) || carousel.isMoving) return;
        const { shown } = carousel;
        const newcomers = shown.filter((item) => wasShown?.includes(item) === false && !played.has(item));
        wasShown = shown;
        if (newcomers.length) {
          if (isPlaying(carousel)) for (const item of newcomers) played.add(item);
          container.dispatchEvent(new CustomEvent('scroll', { bubbles: true, composed: true }));
        }
      },
    };
  },
};
