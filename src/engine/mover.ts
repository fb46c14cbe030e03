import type { Motion, Timing } from '../core/motion.js';
import { clamp } from '../core/numbers.js';
import type { Span } from '../core/track.js';
import type { Options } from '../options/resolve.js';
import { distanceToReveal } from '../view/reveal.js';
import { type Row, restingPlace } from '../view/row.js';
import { Stage } from '../view/stage.js';
import type { Cause, Changes } from './carousel.js';
import type { ViewDetail } from './events.js';
import { Journey } from './journey.js';
import { INSTANT, takesTime, timingOf } from './timing.js';

/**
 * The half of the engine that moves. Each request changes the journey, draws it, and tells of the change.
 * `Carousel` describes the members that features use.
 */
export abstract class Mover {
  abstract readonly options: Options;
  abstract readonly items: readonly HTMLElement[];

  protected readonly journey = new Journey();
  protected readonly stage = new Stage(() => this.settle());

  get row(): Row {
    return this.journey.row;
  }

  get position(): number {
    return this.journey.index;
  }

  get slot(): number {
    return this.journey.slot;
  }

  get view(): Span {
    return this.journey.destination.view;
  }

  get detail(): ViewDetail {
    const { row } = this;
    const [first, end] = row.viewAt(restingPlace(row, this.slot));
    return { index: this.position, visible: (end - first) * row.itemsPerSlot, total: this.items.length };
  }

  get stride(): number {
    const { itemsPerSlot } = this.row;
    if (itemsPerSlot > 1) return itemsPerSlot;
    return this.options.syncScrollWithVisibility ? this.detail.visible : this.options.scrollBy;
  }

  get motion(): Motion {
    return this.journey.motion;
  }

  get canMove(): boolean {
    return this.row.course.isRing || this.row.course.lastPosition > 0;
  }

  get isMoving(): boolean {
    return this.motion.kind === 'sliding' || this.motion.kind === 'held';
  }

  get hasMoved(): boolean {
    return this.journey.hasMoved;
  }

  place(): number {
    return this.stage.place();
  }

  distanceFor(items: number): number {
    return this.journey.distanceFor(items);
  }

  canStep(direction: number): boolean {
    return this.distanceFor(direction) !== 0 || this.journey.isShortOfSlot(direction);
  }

  step(direction: number, cause: Cause): void {
    this.stepBy(direction * this.stride, cause);
  }

  stepBy(items: number, cause: Cause): void {
    this.catchUpWithDrift();
    this.slideBy(this.distanceFor(items), cause);
  }

  goTo(index: number, cause: Cause): void {
    const { itemsPerSlot, course } = this.row;
    const slot = clamp(Math.floor(index / itemsPerSlot), 0, course.lastPosition);
    this.slideBy(slot - this.journey.lapSlot, cause);
  }

  reveal(index: number, cause: Cause): void {
    this.catchUpWithDrift();
    this.slideBy(distanceToReveal(this.row, this.journey.lapSlot, index), cause);
  }

  glideTo(place: number, cause: Cause, timing = INSTANT): void {
    if (!this.hasItemsToMove) return;
    this.journey.glideTo(place, this.place(), timing);
    this.setOff(cause, timing);
  }

  holdAt(place: number): void {
    if (!this.hasItemsToMove) return;
    const wasHeld = this.motion.kind === 'held';
    this.catchUpWithDrift();
    this.journey.holdAt(place);
    if (!this.stage.seek(place)) this.draw();
    if (!wasHeld) this.tellOfChanges({ motion: true, view: true });
  }

  driftTo(place: number, timing: Timing): void {
    if (!this.hasItemsToMove) return;
    this.journey.drift(this.place(), place, timing);
    this.draw();
    this.tellOfChanges({ motion: true, view: true });
  }

  stopDrifting(): void {
    if (this.motion.kind !== 'drifting') return;
    this.catchUpWithDrift();
    this.journey.rest();
    this.draw();
    this.tellOfChanges({ motion: true, view: true });
  }

  /** False once the carousel has been destroyed, too. */
  protected abstract get hasItemsToMove(): boolean;
  /** Draws the journey's motion. */
  protected abstract draw(): void;
  protected abstract tellOfMove(cause: Cause): void;
  protected abstract tellOfChanges(changes: Changes): void;
  protected abstract tellOfRest(): void;

  /** A slide with nothing to animate has no end of its own to wait for. */
  protected settleIfStill(): void {
    if (this.motion.kind === 'sliding' && !this.stage.isAnimating) this.settle();
  }

  private slideBy(distance: number, cause: Cause): void {
    const changesNothing = distance === 0 && this.journey.isAligned && cause !== 'jump';
    if (changesNothing || !this.hasItemsToMove) return;
    const timing = timingOf(this.options, cause, this.isMoving);
    this.journey.slideBy(distance, this.place(), timing);
    this.setOff(cause, timing);
  }

  private setOff(cause: Cause, timing: Timing): void {
    if (!takesTime(timing)) this.journey.rest();
    const { motion } = this;
    this.draw();
    this.tellOfMove(cause);
    this.tellOfChanges({ motion: true, view: true });
    // A listener may have set off another move.
    if (this.motion === motion && !this.stage.isAnimating) this.settle();
  }

  private settle(): void {
    const needsRedraw = this.motion.kind === 'sliding' && this.stage.leavesExtras;
    this.journey.rest();
    if (needsRedraw) this.draw();
    this.tellOfRest();
  }

  /** In a drift the slot falls behind the view. */
  private catchUpWithDrift(): void {
    if (this.motion.kind === 'drifting') this.journey.locate(this.place());
  }
}
