import { allFrom } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';

/** The frames that can be told to pause, and how. A Vimeo background has no sound, and no button to start it again. */
const PLAYERS = [
  ['iframe[src*="enablejsapi=1"]', '{"event":"command","func":"pauseVideo","args":[]}'],
  ['iframe[src*="player.vimeo.com/"]:not([src*="background=1"])', '{"method":"pause"}'],
] as const;

function silence(item: HTMLElement): void {
  for (const media of allFrom<HTMLMediaElement>(item, 'video,audio')) if (!media.muted) media.pause();
  for (const [selector, message] of PLAYERS)
    for (const frame of allFrom<HTMLIFrameElement>(item, selector))
      frame.contentWindow?.postMessage(message, '*');
}

/** Silences what leaves the view. */
export const pauseMedia: Feature = {
  start(carousel) {
    let wasShown: readonly HTMLElement[] = [];
    return {
      onChange({ view }) {
        if (!view) return;
        const { shown } = carousel;
        for (const item of wasShown) if (!shown.includes(item)) silence(item);
        wasShown = shown;
      },
    };
  },
};
