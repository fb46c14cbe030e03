import { followPosition } from '../core/anchor.js';
import { MAX_ITEMS, clamp, modulo } from '../core/numbers.js';
import { distanceOf } from '../core/wrapping.js';
import { isParsed } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import { type ViewDetail, emit } from '../events.js';
import { hasOwnWidths, layoutOf, settleConflicts } from '../layouts/choose.js';
import type { Layout, Motion } from '../layouts/layout.js';
import { LONGEST_PASSAGE } from '../layouts/slide.js';
import { type Options, resolveOptions } from '../options/resolve.js';
import { type Given, type Settings, createSettings } from '../options/settings.js';
import { type Frame, createFrame } from '../view/frame.js';
import type { Contents } from '../view/items.js';
import { type Overlay, createOverlay } from '../view/overlay.js';
import { type Stage, createStage, ownWidth } from '../view/stage.js';
import { type Mutations, changesStructure, watchMutations } from './mutations.js';
import { type Job, schedule } from './scheduler.js';

/** Who asked for a move. `release` ends a drag, and `jump` is not animated. */
export type Cause = 'visitor' | 'release' | 'script' | 'automatic' | 'jump';

/** `update`: options or items have been read anew. `refresh`: anything that a control shows may have changed. */
type Hook = 'update' | 'refresh' | 'move';

/** Adds one behaviour to a carousel, until its `signal` aborts. */
export type Feature = (carousel: Carousel) => void;

export const prefersReducedMotion = (): MediaQueryList => matchMedia('(prefers-reduced-motion: reduce)');

let lastId = 0;

/** Turns options and items into a position, and that into a view. It knows nothing of the features. */
export class Carousel {
  readonly id = ++lastId;
  readonly container: HTMLElement;
  readonly settings: Settings;
  readonly overlay: Overlay;
  readonly frame: Frame;
  readonly stage: Stage = createStage();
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

  private readonly mutations: Mutations;
  private readonly hooks: Record<Hook, ((cause?: Cause) => void)[]> = { update: [], refresh: [], move: [] };
  private home?: number;
  private hasStaleCopies = false;
  private waitingForRest: (() => void)[] = [];
  private reported?: string;
  private readonly job: Job = () => this.guardedUpdate();

  constructor(container: HTMLElement) {
    const anchorName = `--freighter-${this.id}`;
    this.container = container;
    this.settings = createSettings(container);
    this.overlay = createOverlay(container, anchorName);
    this.frame = createFrame(container, anchorName);
    this.mutations = watchMutations(container, (record) => this.noteMutation(record));
    this.invalidate();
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

  /** Asks for one update against the live page. */
  invalidate(): void {
    schedule(this.job);
  }

  /** Notes what has changed in this task, so that a `flush` brings the carousel up to date. */
  catchUp(): void {
    this.mutations.catchUp();
  }

  /** Takes options from script. */
  configure(given: Given): void {
    this.settings.assign(given);
    this.invalidate();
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
    this.catchUp();
    const animation = this.stage.draw(this);
    this.mutations.skip();
    if (!animation && !motion.isFree) motion.timing = undefined;
    if (!animation || motion.isFree) return false;
    // Our own cancelling is always followed by another motion; the page's must not leave a promise hanging.
    animation.onfinish = animation.oncancel = (): void => {
      if (this.motion === motion) this.settle();
    };
    return true;
  }

  atRest(): Promise<void> {
    return new Promise((resolve) => (this.isMoving ? this.waitingForRest.push(resolve) : resolve()));
  }

  /** Tells the controls and the page about the present view. */
  report(): void {
    this.refresh();
    if (!this.isReady || this.signal.aborted) return;
    const { reported, detail } = this;
    this.reported = JSON.stringify(detail);
    if (reported !== this.reported) emit(this.container, reported ? 'change' : 'init', detail);
  }

  /** Makes `index` its start, unless it has been moved already. */
  startAt(index: number): void {
    this.home = index;
    this.catchUp();
    this.arrange();
  }

  /** Takes effect with the next update. */
  returnToStart(): void {
    if (this.hasMoved) this.home = undefined;
    this.hasMoved = false;
  }

  destroy(): void {
    if (this.signal.aborted) return;
    this.mutations.stop();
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

  private noteMutation(record: MutationRecord): void {
    const { container, stage, contents } = this;
    if (record.target === container && record.attributeName) this.settings.noteWrite(record.attributeName);
    const isHolder = (node: Node | null): boolean =>
      node === container || contents.wrappers.includes(node as HTMLElement);
    // Copies follow their items' contents, and a lone child or a selector may yet turn out to hold items.
    const looksDeep =
      stage.hasCopies ||
      contents.items.length < 2 ||
      (this.settings.given.items && record.type === 'childList');
    this.hasStaleCopies ||= stage.hasCopies;
    if (looksDeep || changesStructure(record, isHolder)) this.invalidate();
  }

  private settle(): void {
    if (this.signal.aborted) return;
    const to = this.restingPlace();
    if (this.motion.timing) this.show({ from: to, to });
    this.endMove();
    this.refresh();
    emit(this.container, 'settle', this.detail);
  }

  private endMove(): void {
    this.isMoving = false;
    for (const resolve of this.waitingForRest.splice(0)) resolve();
  }

  private release(): void {
    this.stage.release();
    this.frame.release();
  }

  /** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
  private *guardedUpdate(): Generator<void> {
    try {
      const phases = this.update();
      while (!this.signal.aborted && !phases.next().done) yield;
    } catch (error) {
      warn(this.container, `stopped. ${String(error)}`);
      this.destroy();
    }
  }

  private *update(): Generator<void> {
    const { container, frame, settings, stage } = this;
    this.catchUp();
    settings.readPage(this.rules);
    frame.prepare();
    yield;

    this.contents = frame.scan(settings.given.items ?? '');
    const isRefused = this.contents.items.length > MAX_ITEMS;
    if (isRefused) this.contents.items = [];
    yield;

    if (this.hasStaleCopies) stage.dropCopies();
    this.hasStaleCopies = false;
    this.arrange();
    yield;

    const wasReady = this.isReady;
    const hasResized = frame.measure(this.options.vertical);
    this.isReady = isParsed();
    yield;

    if (hasResized || wasReady !== this.isReady || hasOwnWidths(this.options)) this.arrange();
    if (isRefused) this.release();
    this.mutations.skip();
    yield;

    this.overlay.place(this.layout, frame.isRendered && !isRefused);
    if (isRefused) {
      const message = `has more than ${MAX_ITEMS} items, which is the limit. They are left as they are.`;
      warn(container, message);
      emit(container, 'error', { message });
    }
    if (this.isReady && this.items.length && this.layout.course.method !== this.options.wrappingMethod) {
      warn(container, 'has fewer items than fit in view, so wrap-smart acts as wrap-simple.');
    }
    if (this.isMoving && !this.motion.timing) this.settle();
    this.run('update');
    this.report();
  }

  /** Lays the items out for the present options and size, keeping the position and any move under way. */
  private arrange(): void {
    const { frame, items: before, position: wasAt, motion } = this;
    const { items } = this.contents;
    const options = settleConflicts(this.container, resolveOptions(this.settings.given, frame.box.width));
    if (this.options && options.start !== this.options.start) this.returnToStart();
    this.options = options;
    this.items = items;
    this.layout = layoutOf(options, frame.box, items.length, (index) =>
      ownWidth(items[index] as HTMLElement, options),
    );
    frame.arrange(this.contents, this.layout, options);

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
    this.mutations.skip();
    this.show({ ...motion, from, to });
  }
}
