import type { Motion, Timing } from '../model/motion.js';
import { clamp } from '../model/numbers.js';
import type { Span } from '../model/track.js';
import type { Options } from '../options/resolve.js';
import { ItemRenderer, type Placed } from '../render/item-renderer.js';
import { type Row, restingPlace } from '../render/row.js';
import type { Cause } from './carousel.js';
import type { ViewDetail } from './events.js';
import type { Movement } from './movement.js';
import { INSTANT, timingOf } from './timing.js';
import { TrackPosition } from './track-position.js';

/** The members of `Carousel` that are about position and moves. They turn items into slots, and leave the rest to `Movement`. */
export abstract class MovingCarousel {
  abstract readonly options: Options;
  abstract readonly items: readonly HTMLElement[];
  protected abstract readonly movement: Movement;

  readonly itemRenderer = new ItemRenderer(() => this.movement.endIfStill());
  protected readonly trackPosition = new TrackPosition();

  get row(): Row {
    return this.trackPosition.row;
  }

  get position(): number {
    return this.trackPosition.index;
  }

  get slot(): number {
    return this.trackPosition.slot;
  }

  get view(): Span {
    return this.trackPosition.destination.view;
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
    return this.movement.motion;
  }

  get placed(): readonly Placed[] {
    return this.itemRenderer.placed;
  }

  get shown(): readonly HTMLElement[] {
    return this.itemRenderer.shown;
  }

  get displayed(): readonly HTMLElement[] {
    return this.itemRenderer.displayed;
  }

  get canMove(): boolean {
    return this.row.course.isRing || this.row.course.lastPosition > 0;
  }

  get isMoving(): boolean {
    return this.motion.kind === 'sliding' || this.motion.kind === 'held';
  }

  get hasMoved(): boolean {
    return this.trackPosition.hasMoved;
  }

  place(): number {
    return this.itemRenderer.place();
  }

  distanceFor(items: number): number {
    return this.trackPosition.distanceFor(items);
  }

  canStep(direction: number): boolean {
    return this.distanceFor(direction) !== 0 || this.trackPosition.isShortOfSlot(direction);
  }

  step(direction: number, cause: Cause): void {
    this.stepBy(direction * this.stride, cause);
  }

  stepBy(items: number, cause: Cause): void {
    this.movement.catchUpWithDrift();
    this.slideBy(this.distanceFor(items), cause);
  }

  goTo(index: number, cause: Cause): void {
    const { itemsPerSlot, course } = this.row;
    const slot = clamp(Math.floor(index / itemsPerSlot), 0, course.lastPosition);
    this.slideBy(slot - this.trackPosition.lapSlot, cause);
  }

  slide(distanceFrom: (slot: number) => number, cause: Cause): void {
    this.movement.catchUpWithDrift();
    this.slideBy(distanceFrom(this.trackPosition.lapSlot), cause);
  }

  glideTo(place: number, cause: Cause, timing = INSTANT): void {
    this.movement.glideTo(place, cause, timing);
  }

  holdAt(place: number): void {
    this.movement.holdAt(place);
  }

  driftTo(place: number, timing: Timing): void {
    this.movement.driftTo(place, timing);
  }

  stopDrifting(): void {
    this.movement.stopDrifting();
  }

  private slideBy(distance: number, cause: Cause): void {
    this.movement.slideBy(distance, cause, timingOf(this.options, cause, this.isMoving));
  }
}
