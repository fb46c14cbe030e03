import { when } from '../dom/elements.js';
import { type Marks, createMarker } from '../dom/marks.js';
import { type Motion, stretchOf } from '../model/motion.js';
import { TOLERANCE, modulo, range } from '../model/numbers.js';
import { sameValue } from '../options/compare.js';
import { type Part, Animator } from './animator.js';
import { CELL, CURRENT, PARKED, VISIBLE, mergeMarks } from './attributes.js';
import type { Copier } from './copies.js';
import { clipToView, travelOf } from './keyframes.js';
import { SHORT_LIST } from './list-sizes.js';
import type { Destination, Placement, Plan, Row } from './row.js';

export interface Scene {
  items: readonly HTMLElement[];
  row: Row;
  motion: Motion;
  destination: Destination;
  /** No copy is made while the list or the container's size may still be incomplete. */
  mayCopy: boolean;
  /** What the features add to an item that is placed. */
  featureMarks: (item: HTMLElement, index: number) => Marks;
}

/** An item or a copy that has a place in the view, whole or in part. */
export interface Placed extends Placement {
  element: HTMLElement;
}

/** A long list's window moves on in blocks, so that most moves leave it as it is. */
const BLOCK = 8;

/** The indexes of the items that are displayed, if only to give the row its height. */
function windowOf({ items: { length: total }, row, destination: { view } }: Scene): number[] {
  if (total <= SHORT_LIST) return range(0, total);
  const firstSlot = row.course.isRing ? modulo(view[0], row.course.total) : Math.max(0, view[0]);
  const first = firstSlot * row.itemsPerSlot;
  const block = first - (first % BLOCK);
  return range(block - BLOCK, block + (view[1] - view[0]) * row.itemsPerSlot + 2 * BLOCK)
    .filter((index) => row.course.isRing || (index >= 0 && index < total))
    .map((index) => modulo(index, total));
}

/** What puts an element in its place. */
function placeMarks(row: Row, { offset, length }: Placement): Marks {
  if (row.isLeftToPage) return { [CELL]: 'kept' };
  const isSlice = offset < -row.track.behind - TOLERANCE || offset + length > row.track.ahead + TOLERANCE;
  const marks: Marks = { [CELL]: 'item', '--freighter-place': row.cssOffset(offset) };
  if (!isSlice || !row.clipsItems) return marks;
  return { ...marks, [CELL]: 'item slice', '--freighter-slice': clipToView(row, length, offset) };
}

/** The items: which are displayed, where they stand and how they move. */
export class ItemRenderer {
  /** In their order on the screen. */
  placed: readonly Placed[] = [];
  /** The items, without copies, that are wholly in view. */
  shown: readonly HTMLElement[] = [];
  /** The items that are placed, and those that are parked nearby. */
  displayed: readonly HTMLElement[] = [];
  hasCopies = false;
  /** Whether the scene needed copies, and did not allow them. */
  lacksCopies = false;

  private readonly mark = createMarker();
  private copier?: Copier;
  private readonly animator: Animator;
  private readonly ownTranslates = new WeakMap<Element, boolean>();
  /** Kept as one object, which lets the marker pass over the items that stay parked. */
  private parked: Marks = {};
  private scene?: Scene;
  private plan?: Plan;

  /** `onArrival` is called when a slide has run its course. */
  constructor(onArrival: () => void) {
    this.animator = new Animator(onArrival);
  }

  get isAnimating(): boolean {
    return this.animator.isPlaying;
  }

  /** Whether it must be drawn once more when the motion has ended. */
  get leavesExtras(): boolean {
    return this.hasCopies || Boolean(this.plan?.leavesExtras);
  }

  /** Drawing the same motion again does not restart it. */
  draw(scene: Scene): void {
    const { items, row, motion, destination, mayCopy } = scene;
    const parked = mergeMarks({ [CELL]: 'item parked', [PARKED]: '', inert: '' }, row.itemMarks);
    if (!sameValue(parked, this.parked)) this.parked = parked;
    this.scene = scene;
    this.plan = row.plan(row, motion, destination);

    const copier = (this.copier ??= row.createCopier?.());
    const placements = this.plan.placements.filter(({ lap }) => !lap || (mayCopy && copier));
    const everyPlaced =
      copier?.supply(items, placements) ??
      placements.map((placement) => ({ ...placement, element: items[placement.index] as HTMLElement }));
    // Read before any mark is written, while the styles are still up to date.
    const parts = everyPlaced.flatMap((placed) => this.partsOf(row, placed));

    const wanted = new Map<HTMLElement, Marks>();
    for (const index of [...windowOf(scene), ...placements.map(({ index }) => index)]) {
      const item = items[index] as HTMLElement;
      wanted.set(item, this.parkedMarks(row, item, index));
    }
    this.displayed = [...wanted.keys()];
    for (const placed of everyPlaced) wanted.set(placed.element, this.marksFor(scene, placed));
    this.mark(wanted);

    this.placed = everyPlaced
      .filter(({ isLeaving }) => !isLeaving)
      .sort((one, other) => one.slot - other.slot);
    this.shown = this.placed.filter(({ isVisible, lap }) => isVisible && !lap).map(({ element }) => element);
    this.hasCopies = placements.some(({ lap }) => lap > 0);
    this.lacksCopies = placements.length < this.plan.placements.length;
    this.animator.play(parts, motion, this.leavesExtras);
    if (motion.kind === 'held') this.seek(motion.place);
  }

  /** Moves a held view without drawing it anew. Tells whether it could: the same items must still fill it. */
  seek(place: number): boolean {
    const motion = this.scene?.motion;
    if (motion?.kind !== 'held') return false;
    const [from, to] = stretchOf(motion);
    if (place < from || place > to) return false;
    this.animator.seek(place - from);
    return true;
  }

  /** Where the view stands on the track at this moment. */
  place(): number {
    return this.plan?.placeAt(this.animator.progress()) ?? 0;
  }

  /** Makes the next draw check every mark against the page. */
  distrustMarks(): void {
    this.parked = {};
  }

  /** Makes the next draw check each copy against its item. */
  distrustCopies(): void {
    if (this.copier) this.copier.isInDoubt = true;
  }

  release(): void {
    this.animator.stop();
    this.copier?.supply([], []);
    this.mark();
    this.placed = this.shown = this.displayed = [];
    this.hasCopies = false;
    this.scene = this.plan = undefined;
  }

  private partsOf(row: Row, placed: Placed): Part[] {
    const { element, looks = [] } = placed;
    const parts = looks.map((keyframes): Part => ({ element, keyframes }));
    const keyframes = travelOf(row, placed);
    if (!keyframes) return parts;
    // While we animate an element, its computed `translate` is ours.
    if (!this.animator.isAnimating(element))
      this.ownTranslates.set(element, getComputedStyle(element).translate !== 'none');
    return [{ element, keyframes, hasOwnTranslate: this.ownTranslates.get(element) }, ...parts];
  }

  private parkedMarks(row: Row, item: HTMLElement, index: number): Marks {
    const own = row.marksOf?.(item, index);
    return own ? mergeMarks(this.parked, own) : this.parked;
  }

  private marksFor({ items, row, destination, featureMarks }: Scene, placed: Placed): Marks {
    const { index, lap, slot, isVisible, isInert = !isVisible } = placed;
    const item = items[index] as HTMLElement;
    if (placed.isLeaving) return this.parkedMarks(row, item, index);
    const isCurrent = slot === destination.slot && index % row.itemsPerSlot === 0;
    return mergeMarks(
      placeMarks(row, placed),
      row.itemMarks,
      row.marksOf?.(item, index),
      lap ? undefined : featureMarks(item, index),
      placed.marks,
      { [VISIBLE]: when(isVisible), [CURRENT]: when(isCurrent), inert: when(isInert) },
    );
  }
}
