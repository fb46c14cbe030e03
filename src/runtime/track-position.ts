import { followPosition, isSameList } from '../model/follow-position.js';
import { PLACE_TOLERANCE, clamp, isNear, modulo } from '../model/numbers.js';
import { LONGEST_PASSAGE } from '../model/track.js';
import { distanceOf } from '../model/wrapping.js';
import { type Destination, type Row, restingPlace, rowLeftToPage, stoppingPlace } from '../render/row.js';
import { followReplaced } from './replaced-items.js';

/** Where a carousel rests on its track, or is heading. */
export class TrackPosition {
  row: Row = rowLeftToPage(0);
  /** The slot of the current item. */
  slot = 0;
  hasMoved = false;

  /** How far past its slot's own place the view rests, in a row that may rest anywhere. */
  private surplus = 0;
  /** The index that stands in for the `start` option until the first move. */
  private home?: number;
  /** Where the last move or edit left it. A row that cannot rest there comes close, and a later one may again. */
  private chosen?: { index: number; surplus: number };

  /** The current slot within one lap. */
  get lapSlot(): number {
    return modulo(this.slot, this.row.course.total);
  }

  get index(): number {
    return this.lapSlot * this.row.itemsPerSlot;
  }

  get destination(): Destination {
    return { slot: this.slot, view: this.row.viewAt(this.restingPlace) };
  }

  get restingPlace(): number {
    return restingPlace(this.row, this.slot) + this.surplus;
  }

  /** Whether that is exactly where its slot belongs. */
  get isAligned(): boolean {
    return this.surplus === 0;
  }

  distanceFor(items: number): number {
    const direction = Math.sign(items);
    const slots = direction * Math.ceil(Math.abs(items) / this.row.itemsPerSlot);
    const { course } = this.row;
    if (!this.isShortOfSlot(direction)) return distanceOf(course, this.lapSlot, slots);
    // It does not turn round at an end that it has not reached.
    return distanceOf(
      course.method === 'wrap-simple' ? course : { ...course, method: 'none' },
      this.lapSlot,
      slots - direction,
    );
  }

  /** Whether its own slot's place still lies ahead that way, which makes getting there the first step. */
  isShortOfSlot(direction: number): boolean {
    return this.surplus * direction < 0;
  }

  /** Heads for the own place of the slot that lies `distance` on. */
  advance(distance: number): void {
    this.slot += this.withoutLaps(distance);
    this.surplus = 0;
    this.chosen = undefined;
    this.hasMoved ||= distance !== 0;
  }

  /** Makes the slot nearest to a place current, and that place its resting place. */
  locate(anyPlace: number): void {
    const place = stoppingPlace(this.row, anyPlace);
    const { isRing, lastPosition } = this.row.course;
    const gapTo = (slot: number): number =>
      isRing || (slot >= 0 && slot <= lastPosition)
        ? Math.abs(place - restingPlace(this.row, slot))
        : Infinity;
    let slot = isRing ? Math.round(place) : clamp(Math.round(place), 0, lastPosition);
    for (const direction of [1, -1]) while (gapTo(slot + direction) < gapTo(slot)) slot += direction;

    const surplus = place - restingPlace(this.row, slot);
    this.slot = slot;
    this.surplus = isNear(surplus, 0, PLACE_TOLERANCE) ? 0 : surplus;
    this.chosen = undefined;
    this.hasMoved = true;
  }

  startAt(index: number): void {
    this.home = index;
  }

  returnToStart(keepsHome: boolean): void {
    if (this.hasMoved || !keepsHome) this.home = undefined;
    this.hasMoved = false;
  }

  /** Makes the present item its start, to come back to after a time with no row. */
  rememberPlace(): void {
    if (this.hasMoved) this.home = this.chosen?.index ?? this.index;
    this.hasMoved = false;
  }

  /** Takes a new row, and a list that may have been edited, and keeps its item. Gives how many slots that has shifted. */
  follow(row: Row, before: readonly Element[], after: readonly Element[], start: number): number {
    const isEdited = !isSameList(before, after);
    if (isEdited) this.followEdit(before, after);
    const chosen = this.hasMoved
      ? (this.chosen ?? { index: this.index, surplus: this.surplus })
      : { index: this.home ?? start, surplus: 0 };
    const wanted = Math.floor(chosen.index / row.itemsPerSlot);
    const { method, total, lastPosition } = row.course;
    // On a belt, the first item is the successor of the last.
    const slot =
      this.hasMoved && method === 'wrap-simple' ? modulo(wanted, total) : Math.min(wanted, lastPosition);
    const shift = slot - this.slot;
    this.row = row;
    this.slot = slot;
    this.surplus = 0;
    if (row.restsAnywhere && this.hasMoved) this.locate(this.restingPlace + chosen.surplus);
    this.chosen = isEdited || !this.hasMoved ? undefined : chosen;
    return shift;
  }

  /** Whole laps of a ring look alike, so a long way round is cut to one at most. */
  withoutLaps(distance: number): number {
    return Math.abs(distance) > LONGEST_PASSAGE ? distance % this.row.course.total : distance;
  }

  private followEdit(before: readonly Element[], after: readonly Element[]): void {
    if (!this.hasMoved) return;
    const index = followPosition(before, after, this.index) ?? followReplaced(before, after, this.index);
    if (index === undefined) this.returnToStart(false);
    else this.chosen = { index, surplus: this.surplus };
  }
}
