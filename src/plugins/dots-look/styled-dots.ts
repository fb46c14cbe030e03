import { all, setAttribute, when, words } from '../../dom/elements.js';
import { clamp } from '../../model/numbers.js';
import type { Options } from '../../options/resolve.js';
import type { Carousel } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';
import { drawButtons } from '../dots/index.js';
import { movesByItself } from '../shared/playback.js';
import { pagesOf } from '../shared/status.js';
import { bars } from './bars.js';
import { Fill } from './fill.js';
import { type Look, pageOf } from './look.js';
import { drawNumbers } from './numbers.js';
import { thumbnails } from './thumbnails.js';
import { titles } from './titles.js';

const LOOKS: Partial<Record<Options['dotsLook'], Look>> = { bars, thumbnails, titles };

/** The present page and one on each side, so that a pointer can reach them all. */
const LEAST = 3;
const MOST = 12;
/** The author's own pagination has room to wrap, but not for thousands. */
const MOST_WRAPPED = 100;
/** In px: what the strip keeps free at each end, for Pause and for symmetry. */
const PAUSE_ROOM = 38;
/** In px: the margins and padding at the sides of a set in the strip. */
const SIDE_ROOM = 16;
const SHIFT_TIMING = { duration: 300, easing: 'ease-out' };

/** One set of dots in another look: the carousel's own, or those in the author's pagination. */
export class StyledDots {
  /** The px that they may take, unless they can wrap. */
  room?: number;
  private readonly fill: Fill;
  private lookName?: Options['dotsLook'];
  private firstPage?: number;

  constructor(
    private readonly carousel: Carousel,
    private readonly holder: HTMLElement,
  ) {
    this.fill = new Fill(carousel);
  }

  draw(): void {
    const { carousel, holder } = this;
    const { dotsLook } = carousel.options;
    const look = LOOKS[dotsLook];
    if (dotsLook !== this.lookName) this.undress();
    this.lookName = dotsLook;
    const areSmall = this.room !== undefined && Boolean(look?.areSmall?.(this.room, carousel));
    setAttribute(
      holder,
      'class',
      words('styled', dotsLook, when(areSmall, 'small'), when(carousel.box.isRtl, 'rtl')),
    );
    if (!look) return drawNumbers(carousel, holder);

    const pictures = all(holder, 'img');
    const firstPage = drawButtons(carousel, holder, this.countFor(look));
    const buttons = all(holder, 'button');
    buttons.forEach((button, offset) => look.dress?.(button, pageOf(carousel, firstPage + offset), pictures));
    if (look.dress) this.slideIn(buttons, firstPage - (this.firstPage ?? firstPage));
    this.firstPage = firstPage;
    this.followWait();
  }

  followWait(): void {
    if (this.lookName === 'bars' || this.lookName === 'titles')
      this.fill.follow(this.holder.querySelector('[aria-current]'));
  }

  /** Leaves plain buttons, so that one with the focus keeps it. */
  undress(): void {
    this.fill.stop();
    this.firstPage = undefined;
    this.holder.removeAttribute('class');
    for (const content of all(this.holder, 'span,img')) content.remove();
    for (const button of this.holder.children) button.removeAttribute('lang');
  }

  private countFor(look: Look): number {
    const { carousel, room } = this;
    if (room === undefined) return MOST_WRAPPED;
    const count = Math.floor(look.countIn(room, carousel));
    const { buttons, dotsPlace } = carousel.options;
    const isBetweenArrows = carousel.controls.isBelow && buttons && dotsPlace === 'below';
    const isTooTight =
      Math.max(count, this.mostInStrip(look, room)) < Math.min(LEAST, pagesOf(carousel).pages);
    return isBetweenArrows && isTooTight ? 1 : clamp(count, LEAST, MOST);
  }

  /** How many fit between the arrows when those give way as far as they can. */
  private mostInStrip(look: Look, room: number): number {
    const { options } = this.carousel;
    const freeEnds = options.pauseButton && movesByItself(options) ? 1 : 2;
    return (look.mostIn ?? look.countIn)(room + freeEnds * PAUSE_ROOM - SIDE_ROOM, this.carousel);
  }

  /** Shows that the window has moved on by `shift` pages: each button comes from where its page stood. */
  private slideIn(buttons: HTMLElement[], shift: number): void {
    if (!shift || Math.abs(shift) >= buttons.length || prefersReducedMotion().matches) return;
    const [first, second] = buttons as [HTMLElement, HTMLElement];
    const x = (second.offsetLeft - first.offsetLeft) * shift;
    const y = (second.offsetTop - first.offsetTop) * shift;
    for (const button of buttons) button.animate({ translate: [`${x}px ${y}px`, '0 0'] }, SHIFT_TIMING);
  }
}
