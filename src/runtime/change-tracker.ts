import { PROBE } from '../render/attributes.js';
import { whatMayShift } from '../render/view-place.js';
import type { Engine } from './engine.js';
import { MutationWatch, deliverMutations } from './mutation-watch.js';
import { SizeWatch } from './size-watch.js';
import { type Staleness, changesOnlyPaint, stalenessAfter } from './staleness.js';

/** Collects what changes in the page have made stale. It reads nothing itself: the next update does that, once. */
export class ChangeTracker {
  /** Whether the page itself has made a change since the last update. */
  hasHeardPage = false;
  readonly mutations: MutationWatch;
  readonly sizes: SizeWatch;

  private stale = new Set<Staleness>(['everything']);
  private hasPostponed = false;

  constructor(
    private readonly engine: Engine,
    private readonly onStale: () => void,
  ) {
    this.mutations = new MutationWatch(engine.container, {
      onMutation: (record) => this.noteMutation(record),
      onParsedItems: () => engine.controls.expectItems(),
      onInnerWrite: () => {
        if (!engine.itemRenderer.hasCopies) return;
        this.stale.add('copies');
        this.note('list');
      },
    });
    this.sizes = new SizeWatch(
      (staleness) => this.note(staleness),
      () => {
        engine.controls.readPlace(engine.contents.rowElement);
        engine.controls.takePlace();
      },
    );
  }

  note(staleness: Staleness): void {
    this.stale.add(staleness);
    this.onStale();
  }

  /** Notes that a selector may match otherwise, through a change outside. `mayRecur`: in every frame. */
  noteSurroundings(mayRecur: boolean): void {
    const canWait = this.engine.features.call((hooks) => hooks.postponesRestyling, mayRecur).includes(true);
    this.hasPostponed ||= canWait;
    this.note(canWait ? 'postponed styles' : 'styles');
  }

  /** Notes the changes that have not been delivered yet, and any that were postponed. */
  catchUp(): void {
    deliverMutations();
    if (this.hasPostponed) this.note('styles');
    this.hasPostponed = false;
  }

  /** All that has gone stale since this was last asked. */
  takeStale(): Set<Staleness> {
    deliverMutations();
    const { stale } = this;
    this.stale = new Set();
    this.hasHeardPage = false;
    return stale;
  }

  quietly(write: () => void): void {
    this.mutations.quietly(write);
  }

  /** Follows what else has a size that matters: items that keep their own, and what the controls depend on. */
  followOtherSizes(): void {
    const { container, contents, row, controls, displayed } = this.engine;
    const wanted = new Map<Element, Staleness>();
    if (row.followsItemSizes) for (const item of displayed) wanted.set(item, 'list');
    const neighbours = controls.isMeasured ? whatMayShift(contents.rowElement, container) : [];
    for (const box of [...neighbours, ...(controls.surroundings.follower?.looseBoxes ?? [])])
      wanted.set(box, 'height');
    this.sizes.observeOthers(wanted);
  }

  stop(): void {
    this.mutations.stop();
    this.sizes.stop();
  }

  private noteMutation(record: MutationRecord): void {
    const { container, contents, controls, itemRenderer, features, settings } = this.engine;
    const { hasCopies } = itemRenderer;
    const { target, attributeName } = record;
    if (container.contains(target) && attributeName !== PROBE)
      features.call((hooks) => hooks.onMutation, record);
    const staleness = stalenessAfter(this.engine, record);
    if (!staleness) return;
    this.hasHeardPage = true;
    // Scripts animate by writing in every frame. Only a copy, or controls outside the row, must follow that.
    if (changesOnlyPaint(record) && (!hasCopies || target === container)) {
      if (controls.standsApart && target.contains(contents.rowElement)) this.note('height');
      return;
    }
    if (attributeName && target === container) settings.noteWrite(attributeName);
    if (hasCopies && container.contains(target)) this.stale.add('copies');
    if (staleness === 'styles') this.noteSurroundings(attributeName !== 'class');
    else this.note(staleness);
  }
}
