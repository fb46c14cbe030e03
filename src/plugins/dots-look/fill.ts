import type { Carousel } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';
import { isAdvancing, waits } from '../shared/playback.js';

/** The styles say which way a line is empty. */
const FILLING = { scale: ['var(--empty)', '1'] };

const hasWaitToShow = (carousel: Carousel): boolean =>
  isAdvancing(carousel) && !carousel.options.marquee && !prefersReducedMotion().matches;

/** Fills the current button's line during autoplay's wait. With no wait to show, the line is full. */
export class Fill {
  private animation?: Animation;
  private button?: Element | null;
  private position?: number;
  private wait?: object;

  constructor(private readonly carousel: Carousel) {}

  follow(button: Element | null): void {
    const { carousel } = this;
    const wait = waits.get(carousel);
    const hasMoved = button !== this.button || carousel.position !== this.position;
    const isNewWait = wait !== undefined && wait !== this.wait;
    const elapsed = wait && !isNewWait ? this.animation?.currentTime : 0;
    if (hasMoved || isNewWait) {
      this.stop();
      // During a move the line stands empty, for the wait that follows.
      if (hasWaitToShow(carousel))
        this.animation = button?.animate(FILLING, {
          duration: wait?.duration ?? 1,
          pseudoElement: '::after',
        });
      // Chromium never shows one that began while the line was not displayed, so the next call begins anew.
      if (this.animation && !button?.getAnimations({ subtree: true }).includes(this.animation))
        return this.stop();
      if (this.animation && elapsed) this.animation.currentTime = elapsed;
    }
    if (!wait) this.animation?.pause();
    this.button = button;
    this.position = carousel.position;
    this.wait = wait;
  }

  stop(): void {
    this.animation?.cancel();
    this.animation = this.button = undefined;
  }
}
