import { type Motion, type Timing, isOpenEnded } from '../model/motion.js';
import type { ItemRenderer } from '../render/item-renderer.js';
import { withinEnds } from '../render/row.js';
import type { Cause } from './carousel.js';
import { takesTime } from './timing.js';
import type { TrackPosition } from './track-position.js';

/** What a movement needs from its carousel. */
export interface MovementOwner {
  /** False with no items, and once the carousel has been destroyed. */
  hasItems: () => boolean;
  /** Draws the present motion. */
  draw: () => void;
  /** The motion has changed. There is a cause if a move has begun. */
  onChange: (cause?: Cause) => void;
  onRest: () => void;
}

/**
 * What the view is doing. Every move begins, changes and ends here.
 *
 * | From     | By                   | To                                 |
 * | -------- | -------------------- | ---------------------------------- |
 * | any      | `slideBy`, `glideTo` | sliding, or resting if it is instant |
 * | any      | `holdAt`             | held                               |
 * | any      | `driftTo`            | drifting                           |
 * | drifting | `stopDrifting`       | resting                            |
 * | sliding  | `end`                | resting                            |
 * | any      | `followRow`          | the same, shifted along the track; |
 * |          |                      | a drift rests if the row cannot    |
 */
export class Movement {
  motion: Motion = { kind: 'resting', place: 0 };

  constructor(
    private readonly position: TrackPosition,
    private readonly renderer: ItemRenderer,
    private readonly owner: MovementOwner,
  ) {}

  /** Heads `distance` slots on from where it was heading. */
  slideBy(distance: number, cause: Cause, timing: Timing): void {
    const isThere = distance === 0 && this.position.isAligned && !isOpenEnded(this.motion);
    if ((isThere && cause !== 'jump') || !this.owner.hasItems()) return;
    this.position.advance(distance);
    this.begin(cause, timing);
  }

  glideTo(place: number, cause: Cause, timing: Timing): void {
    if (!this.owner.hasItems()) return;
    this.position.locate(place);
    this.begin(cause, timing);
  }

  holdAt(place: number): void {
    if (!this.owner.hasItems()) return;
    const wasHeld = this.motion.kind === 'held';
    this.catchUpWithDrift();
    this.position.advance(0);
    this.motion = { kind: 'held', place };
    if (!this.renderer.seek(place)) this.owner.draw();
    if (!wasHeld) this.owner.onChange();
  }

  driftTo(to: number, timing: Timing): void {
    if (!this.owner.hasItems()) return;
    const from = this.renderer.place();
    this.position.locate(from);
    this.enter({ kind: 'drifting', from, to, timing });
  }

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

  /** In a drift the position falls behind the view. */
  catchUpWithDrift(): void {
    if (this.motion.kind === 'drifting') this.position.locate(this.renderer.place());
  }

  /** Call when the animations have finished, or may have been drawn away. */
  endIfStill(): void {
    if (this.motion.kind === 'sliding' && !this.renderer.isAnimating) this.end();
  }

  private get atRest(): Motion {
    return { kind: 'resting', place: this.position.restingPlace };
  }

  private begin(cause: Cause, timing: Timing): void {
    const to = this.position.restingPlace;
    const from = to - this.position.withoutLaps(to - this.renderer.place());
    const motion: Motion = takesTime(timing) ? { kind: 'sliding', from, to, timing } : this.atRest;
    this.enter(motion, cause);
    // A listener may have begun another move.
    if (this.motion === motion && !this.renderer.isAnimating) this.end();
  }

  private enter(motion: Motion, cause?: Cause): void {
    this.motion = motion;
    this.owner.draw();
    this.owner.onChange(cause);
  }

  private end(): void {
    const needsRedraw = this.motion.kind === 'sliding' && this.renderer.leavesExtras;
    this.motion = this.atRest;
    if (needsRedraw) this.owner.draw();
    this.owner.onRest();
  }
}
