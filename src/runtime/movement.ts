import { type Motion, type Timing, isOpenEnded } from '../model/motion.js';
import { clamp } from '../model/numbers.js';
import type { ItemRenderer } from '../render/item-renderer.js';
import { withinEnds } from '../render/row.js';
import type { Cause } from './carousel.js';
import type { Engine } from './engine.js';
import { INSTANT, takesTime, timingOf } from './timing.js';
import type { TrackPosition } from './track-position.js';

/**
 * What the view is doing. Every move begins, changes and ends here.
 *
 * | From     | By                                 | To                                   |
 * | -------- | ---------------------------------- | ------------------------------------ |
 * | any      | `step`, `goTo`, `slide`, `glideTo` | sliding, or resting if it is instant |
 * | any      | `holdAt`                           | held                                 |
 * | any      | `driftTo`                          | drifting                             |
 * | drifting | `stopDrifting`                     | resting                              |
 * | sliding  | `end`                              | resting                              |
 * | any      | `followRow`                        | the same, shifted along the track;   |
 * |          |                                    | a drift rests if the row cannot      |
 */
export class Movement {
  motion: Motion = { kind: 'resting', place: 0 };

  constructor(
    private readonly position: TrackPosition,
    private readonly renderer: ItemRenderer,
    private readonly engine: Engine,
  ) {}

  /** Where the view stands on the track at this moment. */
  place(): number {
    return this.renderer.place();
  }

  /** How many slots, and which way, it would slide if asked to go that many items on. */
  distanceFor(items: number): number {
    return this.position.distanceFor(items);
  }

  /** Whether a step that way would move it. */
  canStep(direction: number): boolean {
    return this.distanceFor(direction) !== 0 || this.position.isShortOfSlot(direction);
  }

  step(direction: number, cause: Cause): void {
    this.stepBy(direction * this.engine.stride, cause);
  }

  stepBy(items: number, cause: Cause): void {
    this.slide(() => this.distanceFor(items), cause);
  }

  goTo(index: number, cause: Cause): void {
    const { itemsPerSlot, course } = this.position.row;
    const slot = clamp(Math.floor(index / itemsPerSlot), 0, course.lastPosition);
    this.slideBy(slot - this.position.lapSlot, cause);
  }

  /** Moves as many slots as `distanceFrom` gives for the current one, counted within its lap. */
  slide(distanceFrom: (slot: number) => number, cause: Cause): void {
    this.catchUpWithDrift();
    this.slideBy(distanceFrom(this.position.lapSlot), cause);
  }

  /** Moves to any place on the track, for a layout that may rest anywhere. With no timing it is there at once. */
  glideTo(place: number, cause: Cause, timing = INSTANT): void {
    if (!this.hasItems) return;
    this.position.locate(place);
    this.begin(cause, timing);
  }

  /** Holds the view at a place until the next move. */
  holdAt(place: number): void {
    if (!this.hasItems) return;
    const wasHeld = this.motion.kind === 'held';
    this.catchUpWithDrift();
    this.position.advance(0);
    this.motion = { kind: 'held', place };
    if (!this.renderer.seek(place)) this.engine.draw();
    if (!wasHeld) this.engine.tellOfMotion();
  }

  /** Sets off from the present place at an even pace. Nothing happens when it gets there. */
  driftTo(to: number, timing: Timing): void {
    if (!this.hasItems) return;
    const from = this.place();
    this.position.locate(from);
    this.enter({ kind: 'drifting', from, to, timing });
  }

  /** Ends a drift where it now is. That is no move, so nobody hears of one. */
  stopDrifting(): void {
    if (this.motion.kind !== 'drifting') return;
    this.catchUpWithDrift();
    this.enter(this.atRest);
  }

  /** Keeps the motion going on a new row, where the current item stands `shift` slots further on. */
  followRow(shift: number): void {
    const { motion } = this;
    const { row, restingPlace } = this.position;
    if (motion.kind === 'held') this.motion = { ...motion, place: motion.place + shift };
    else if (motion.kind === 'drifting' && row.restsAnywhere)
      this.motion = { ...motion, from: motion.from + shift, to: motion.to + shift };
    // A move that came from beyond what is now the end would slide in over a gap.
    else if (motion.kind === 'sliding')
      this.motion = { ...motion, from: withinEnds(row, motion.from + shift), to: restingPlace };
    else this.motion = this.atRest;
  }

  /** Call when the animations have finished, or may have been drawn away. */
  endIfStill(): void {
    if (this.motion.kind === 'sliding' && !this.renderer.isAnimating) this.end();
  }

  private get atRest(): Motion {
    return { kind: 'resting', place: this.position.restingPlace };
  }

  private get hasItems(): boolean {
    return this.engine.items.length > 0 && !this.engine.signal.aborted;
  }

  /** In a drift the position falls behind the view. */
  private catchUpWithDrift(): void {
    if (this.motion.kind === 'drifting') this.position.locate(this.place());
  }

  /** Heads `distance` slots on from where it was heading. */
  private slideBy(distance: number, cause: Cause): void {
    const isThere = distance === 0 && this.position.isAligned && !isOpenEnded(this.motion);
    if ((isThere && cause !== 'jump') || !this.hasItems) return;
    this.position.advance(distance);
    this.begin(cause, timingOf(this.engine.options, cause, this.engine.isMoving));
  }

  private begin(cause: Cause, timing: Timing): void {
    const to = this.position.restingPlace;
    const from = to - this.position.withoutLaps(to - this.place());
    const motion: Motion = takesTime(timing) ? { kind: 'sliding', from, to, timing } : this.atRest;
    this.enter(motion, cause);
    // A listener may have begun another move.
    if (this.motion === motion && !this.renderer.isAnimating) this.end();
  }

  private enter(motion: Motion, cause?: Cause): void {
    this.motion = motion;
    this.engine.draw();
    this.engine.tellOfMotion(cause);
  }

  private end(): void {
    const needsRedraw = this.motion.kind === 'sliding' && this.renderer.leavesExtras;
    this.motion = this.atRest;
    if (needsRedraw) this.engine.draw();
    this.engine.tellOfRest();
  }
}
