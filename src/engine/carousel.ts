import { followPosition } from '../core/anchor.js';
import { clamp, modulo } from '../core/numbers.js';
import { distanceOf } from '../core/wrapping.js';
import { isParsed } from '../dom/elements.js';

import { type ViewDetail, emit } from '../events.js';
import { layoutOf, settleConflicts } from '../layouts/choose.js';
import type { Layout, Motion } from '../layouts/layout.js';
import { LONGEST_PASSAGE } from '../layouts/slide.js';
import { type Options, resolveOptions, sameOptions, windowWidth } from '../options/resolve.js';
import { type Given, type Settings, createSettings } from '../options/settings.js';
import { type Frame, createFrame } from '../view/frame.js';
import type { Contents } from '../view/items.js';
import { type Overlay, createOverlay } from '../view/overlay.js';
import { type Stage, createStage, ownWidth } from '../view/stage.js';
import { type Updater, createUpdater } from './updater.js';

/** Who asked for a move. `release` ends a drag, and `jump` is not animated. */
export type Cause = 'visitor' | 'release' | 'script' | 'automatic' | 'jump';

/** `update`: options or items have been read anew. `refresh`: anything that a control shows may have changed. */
type Hook = 'update' | 'refresh' | 'move';

/** Adds one behaviour to a carousel, until its `signal` aborts. */
export type Feature = (carousel: Carousel) => void;

let reducedMotion: MediaQueryList | undefined;
export const prefersReducedMotion = (): MediaQueryList =>
  (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)'));

let lastId = 0;

/** Turns options and items into a position, and that into a view. It knows nothing of the features. */
export class Carousel {
  readonly id = ++lastId;
  readonly container: HTMLElement;
  readonly settings: Settings;
  readonly overlay: Overlay;
  readonly frame: Frame;
  readonly updater: Updater;
  readonly stage: Stage = createStage(() => this.settle());
  readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  /** What keeps it from moving by itself for the moment, such as `hover` or `focus`. */
  readonly holds = new Set<string>();

  /** The rules that select the container. */
  rules: Element[] = [];
  options!: Options;
  layout!: Layout;
  contents: Contents = { items: [], wrappers: [], asides: [], asidesBefore: 0 };
  items: HTMLElement[] = [];
  /** The slot of the first visible item. On a ring it goes on counting past the ends. */
  slot = 0;
  motion: Motion = { from: 0, to: 0 };
  /** Until it is moved, a carousel stays at `home`, or else at its `start`, whatever items come and go. */
  hasMoved = false;
  /** Paused by a visitor or by script, which no hover or option undoes. */
  isPaused = false;
  /** From the start of a move or a drag until it is at rest. */
  isMoving = false;
  /** Once the container has been measured and parsed to its end. */
  isReady = false;

  private readonly hooks: Record<Hook, ((cause?: Cause) => void)[]> = { update: [], refresh: [], move: [] };
  private home?: number;

  private waitingForRest: (() => void)[] = [];
  private reported?: string;

  constructor(container: HTMLElement) {
    const anchorName = `--freighter-${this.id}`;
    this.container = container;
    this.settings = createSettings(container);
    this.overlay = createOverlay(container, anchorName);
    this.frame = createFrame(container, this.overlay.sibling && anchorName);
    this.updater = createUpdater(this);
  }

  get position(): number {
    return modulo(this.slot, this.items.length);
  }

  get detail(): ViewDetail {
    return { index: this.position, visible: this.layout.visibleAt(this.position), total: this.items.length };
  }

  /** How many items one step moves. */
  get stride(): number {
    return this.options.syncScrollWithVisibility ? this.detail.visible : this.options.scrollBy;
  }

  /** False when everything fits and nothing wraps round. */
  get canMove(): boolean {
    return this.layout.course.isRing || this.layout.course.lastPosition > 0;
  }

  on(hook: Hook, listener: (cause?: Cause) => void): void {
    this.hooks[hook].push(listener);
  }

  refresh(): void {
    if (this.layout) this.run('refresh');
  }

  /** Takes options from script. */
  configure(given: Given): void {
    this.settings.assign(given);
    this.updater.invalidate();
  }

  distanceFor(items: number): number {
    return distanceOf(this.layout.course, this.position, items);
  }

  stepBy(items: number, cause: Cause): void {
    this.slide(this.distanceFor(items), cause);
  }

  step(direction: number, cause: Cause): void {
    this.stepBy(direction * this.stride, cause);
  }

  goTo(index: number, cause: Cause): void {
    this.slide(clamp(index, 0, this.layout.course.lastPosition) - this.position, cause);
  }

  /** Moves `distance` slots on from where it is heading, starting from wherever it is now. */
  slide(distance: number, cause: Cause): void {
    const { options, items, stage, isMoving } = this;
    const isCaught = this.motion.isFree;
    if (
      this.signal.aborted ||
      !items.length ||
      (!distance && !isCaught && cause !== 'jump' && !options.marquee)
    )
      return;

    let from = stage.place();
    // Whole laps of a ring look alike, so a long way round is cut to one at most.
    const withoutLaps = (length: number): number =>
      Math.abs(length) > LONGEST_PASSAGE ? length % items.length : length;
    this.slot += withoutLaps(distance);
    const to = this.restingPlace();
    from = to - withoutLaps(to - from);
    this.hasMoved ||= distance !== 0;

    const duration = cause === 'jump' || prefersReducedMotion().matches ? 0 : options.transitionDuration;
    const delay = isMoving || cause === 'jump' ? 0 : options.transitionDelay;
    // A flick already has speed, which an easing that starts slowly would throw away.
    const easing = cause === 'release' ? 'ease-out' : options.transitionTimingFunction;
    this.isMoving = true;
    const isAnimated = this.show(
      duration || delay ? { from, to, timing: { duration, delay, easing } } : { from: to, to },
    );
    this.run('move', cause);
    this.report();
    if (!isAnimated && !this.motion.timing) this.settle();
  }

  /** Draws a motion, and tells whether it will end by itself. */
  show(motion: Motion): boolean {
    this.motion = motion;
    this.updater.catchUp();
    const isAnimated = this.stage.draw(this);
    this.updater.skip();
    if (!isAnimated && !motion.isFree) motion.timing = undefined;
    return isAnimated && !motion.isFree;
  }

  atRest(): Promise<void> {
    return new Promise((resolve) => (this.isMoving ? this.waitingForRest.push(resolve) : resolve()));
  }

  /** Tells the controls and the page about the present view. */
  report(): void {
    this.refresh();
    // Listeners anywhere in the page are in place once it is parsed.
    if (!this.isReady || !isParsed() || this.signal.aborted) return;
    const { reported, detail } = this;
    this.reported = JSON.stringify(detail);
    if (reported !== this.reported) emit(this.container, reported ? 'change' : 'init', detail);
  }

  /** Makes `index` its start, unless it has been moved already. */
  startAt(index: number): void {
    this.home = index;
    this.updater.catchUp();
    this.arrange();
  }

  /** Takes effect with the next update. */
  returnToStart(forgetsHome?: boolean): void {
    if (this.hasMoved || forgetsHome) this.home = undefined;
    this.hasMoved = false;
  }

  finishUpdate(): void {
    if (this.isMoving && !this.motion.timing) this.settle();
    this.run('update');
    this.report();
  }

  /** Takes our marks off the page. */
  release(): void {
    this.stage.release();
    this.frame.release();
  }

  destroy(): void {
    if (this.signal.aborted) return;
    this.updater.stop();
    this.lifetime.abort();
    this.release();
    this.overlay.remove();
    this.endMove();
    emit(this.container, 'destroy', null);
  }

  /** Where the view stands on the track when `slot` is first. */
  restingPlace(slot = this.slot): number {
    const { course, endShortfall } = this.layout;
    const isAtEnd = course.method !== 'wrap-simple' && modulo(slot, course.total) === course.lastPosition;
    return slot - (isAtEnd ? endShortfall : 0);
  }

  private run(hook: Hook, cause?: Cause): void {
    for (const listener of this.hooks[hook]) if (!this.signal.aborted) listener(cause);
  }

  private settle(): void {
    if (this.signal.aborted) return;
    const to = this.restingPlace();
    const isTidy = !this.motion.timing || !(this.options.fade || this.stage.hasCopies);
    this.motion = { from: to, to };
    if (!isTidy) this.show(this.motion);
    this.endMove();
    this.refresh();
    emit(this.container, 'settle', this.detail);
  }

  private endMove(): void {
    this.isMoving = false;
    for (const resolve of this.waitingForRest.splice(0)) resolve();
  }

  /**
   * Lays the items out for the present options and size, keeping the position and any move under way.
   * `isRemeasured` if they have just been laid out, and only the size or the readiness is new.
   */
  arrange(isRemeasured?: boolean): void {
    const { frame, items: before, position: wasAt, motion, layout: oldLayout, options: oldOptions } = this;
    const { items } = this.contents;
    const widths = { container: frame.box.width, window: windowWidth() };
    const options = settleConflicts(this.container, resolveOptions(this.settings.given, widths));
    if (this.options && options.start !== this.options.start) this.returnToStart();
    this.options = options;
    this.items = items;
    // The first time round only displays the items. Measuring them before that would cost a layout each.
    const canMeasure = Boolean(oldLayout);
    this.layout = layoutOf(options, frame.box, items.length, (index) =>
      canMeasure ? ownWidth(items[index] as HTMLElement, options) : 0,
    );
    frame.arrange(this.contents, this.layout, options);
    const isDrawn =
      isRemeasured &&
      oldLayout.isFluid &&
      this.layout.isFluid &&
      !motion.timing &&
      items.length >= options.numItemsVisible &&
      sameOptions(options, oldOptions);
    if (isDrawn) return;

    const { lastPosition, method } = this.layout.course;
    const wanted = this.hasMoved ? followPosition(before, items, wasAt) : (this.home ?? options.start - 1);
    // On a belt, the first item is the successor of the last.
    const position =
      this.hasMoved && method === 'wrap-simple'
        ? modulo(wanted, items.length)
        : Math.min(wanted, lastPosition);
    const shift = position - this.slot;
    this.slot = position;
    const to = motion.isFree || options.marquee ? motion.to + shift : this.restingPlace();
    let from = motion.timing ? motion.from + shift : to;
    // A move that came from beyond what is now the end would slide in over a gap.
    if (!this.layout.course.isRing && !motion.isFree) from = clamp(from, 0, lastPosition);
    this.updater.skip();
    this.show({ ...motion, from, to });
  }
}
