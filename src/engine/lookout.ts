import { parentOf } from '../dom/elements.js';
import type { Settings } from '../options/settings.js';
import type { Contents } from '../view/items.js';
import type { Overlay } from '../view/overlay.js';
import type { Row } from '../view/row.js';
import { MutationWatch } from './mutation-watch.js';
import { ScreenWatch } from './screen-watch.js';
import { type KnownSize, SizeWatch } from './size-watch.js';
import { type Staleness, stalenessAfter } from './staleness.js';

/** What the lookout reads of its carousel. */
interface Subject {
  readonly container: HTMLElement;
  readonly settings: Settings;
  readonly contents: Contents;
  readonly row: Row;
  readonly controls: Overlay;
  readonly displayed: readonly HTMLElement[];
  readonly hasCopies: boolean;
}

/** Collects what changes in the page have made stale. It reads nothing itself: the next update does that, once. */
export class Lookout {
  private stale = new Set<Staleness>(['everything']);
  private readonly mutations: MutationWatch;
  private readonly sizes: SizeWatch;
  private readonly screen = new ScreenWatch(() => this.notePostponed());
  private hasPostponedStyles = false;

  constructor(
    private readonly subject: Subject,
    private readonly onStale: () => void,
  ) {
    this.mutations = new MutationWatch(
      subject.container,
      (record) => this.noteMutation(record),
      () => subject.controls.expectItems(),
    );
    this.sizes = new SizeWatch(
      (staleness) => this.note(staleness),
      () => {
        subject.controls.readPlace(subject.contents.rowElement);
        subject.controls.takePlace();
      },
    );
  }

  note(staleness: Staleness): void {
    this.stale.add(staleness);
    this.onStale();
  }

  /** Notes the changes that have not been delivered yet, and any that were postponed. */
  catchUp(): void {
    this.mutations.catchUp();
    this.notePostponed();
  }

  /** All that has gone stale since this was last asked. */
  takeStale(): Set<Staleness> {
    this.mutations.catchUp();
    const { stale } = this;
    this.stale = new Set();
    return stale;
  }

  quietly(write: () => void): void {
    this.mutations.quietly(write);
  }

  observePage(isParsed: boolean): void {
    this.mutations.observeContainer(isParsed);
    this.mutations.observeAncestors();
  }

  followRowSize(known: KnownSize): void {
    this.sizes.observeRow(this.subject.contents.rowElement, known);
  }

  /** Follows what else has a size that matters: items that keep their own, and what a tethered layer hangs from. */
  followOtherSizes(): void {
    const { container, row, controls, displayed } = this.subject;
    const wanted = new Map<Element, Staleness>();
    if (row.followsItemSizes) for (const item of displayed) wanted.set(item, 'list');
    if (controls.isTethered) wanted.set(container, 'height').set(parentOf(container) ?? container, 'height');
    this.sizes.observeOthers(wanted);
  }

  /** A survey is costly, and pages change a class on `body` as they scroll. So far from the screen, that can wait. */
  followSurveyedRow(rowElement?: Element): void {
    this.screen.follow(rowElement);
  }

  stop(): void {
    this.screen.follow();
    this.mutations.stop();
    this.sizes.stop();
  }

  private noteMutation(record: MutationRecord): void {
    const { container, contents, hasCopies, settings } = this.subject;
    const hasItemSelector = Boolean(settings.given.items);
    const staleness = stalenessAfter({ container, contents, hasCopies, hasItemSelector }, record);
    if (!staleness) return;
    if (record.attributeName && record.target === container) settings.noteWrite(record.attributeName);
    if (hasCopies && container.contains(record.target)) this.stale.add('copies');
    const isPostponed = staleness === 'styles' && this.screen.isFar;
    this.hasPostponedStyles ||= isPostponed;
    this.note(isPostponed ? 'far styles' : staleness);
  }

  private notePostponed(): void {
    if (this.hasPostponedStyles) this.note('styles');
    this.hasPostponedStyles = false;
  }
}
