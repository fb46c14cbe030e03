import { allFrom } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';

/** Silences what leaves the view. */
export const pauseMedia: Feature = {
  name: 'pausing media',
  start(carousel) {
    let wasShown: readonly HTMLElement[] = [];
    return {
      onChange({ view }) {
        if (!view) return;
        const { shown } = carousel;
        const left = wasShown.filter((item) => !shown.includes(item));
        for (const media of left.flatMap((item) => allFrom<HTMLMediaElement>(item, 'video,audio')))
          if (!media.muted) media.pause();
        wasShown = shown;
      },
    };
  },
};
