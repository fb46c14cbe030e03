import type { Settings } from '../options/settings.js';
import type { Contents } from '../view/items.js';
import type { Overlay } from '../view/overlay.js';
import type { Row } from '../view/row.js';
import { whatMayShift } from '../view/tether.js';
import { MutationWatch, deliverMutations } from './mutation-watch.js';
import { type KnownSize, SizeWatch } from './size-watch.js';
import { type Staleness, changesOnlyPaint, stalenessAfter } from './staleness.js';
import { SurveyDelay } from './survey-delay.js';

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
  /** Whether the page itself has made a change since the last update. */
  hasHeardPage = false;

  private stale = new Set<Staleness>(['everything']);
  private readonly mutations: MutationWatch;
  private readonly sizes: SizeWatch;
  private readonly surveyDelay = new SurveyDelay(() => this.note('styles'));

  constructor(
    private readonly subject: Subject,
    private readonly onStale: () => void,
  ) {
    this.mutations = new MutationWatch(subject.container, {
      onMutation: (record) => this.noteMutation(record),
      onParsedItems: () => subject.controls.expectItems(),
      onInnerWrite: () => {
        if (!subject.hasCopies) return;
        this.stale.add('copies');
        this.note('list');
      },
    });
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

  /** Notes that a selector may match otherwise, through a change outside. `mayRecur`: in every frame. */
  noteSurroundings(mayRecur: boolean): void {
    this.note(this.surveyDelay.postpones(mayRecur) ? 'postponed styles' : 'styles');
  }

  /** Notes the changes that have not been delivered yet, and any that were postponed. */
  catchUp(): void {
    deliverMutations();
    this.surveyDelay.catchUp();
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

  observePage(isParsed: boolean): void {
    this.mutations.observe(isParsed);
  }

  followRowSize(known: KnownSize): void {
    this.sizes.observeRow(this.subject.contents.rowElement, known);
  }

  /** Follows what else has a size that matters: items that keep their own, and what the controls depend on. */
  followOtherSizes(): void {
    const { container, contents, row, controls, displayed } = this.subject;
    const wanted = new Map<Element, Staleness>();
    if (row.followsItemSizes) for (const item of displayed) wanted.set(item, 'list');
    const neighbours = controls.isTethered ? whatMayShift(contents.rowElement, container) : [];
    for (const box of [...neighbours, ...controls.surroundings.looseBoxes]) wanted.set(box, 'height');
    this.sizes.observeOthers(wanted);
  }

  /** Call with no element if there is no survey. */
  followSurveyedRow(rowElement?: Element): void {
    this.surveyDelay.follow(rowElement);
  }

  stop(): void {
    this.surveyDelay.follow();
    this.mutations.stop();
    this.sizes.stop();
  }

  private noteMutation(record: MutationRecord): void {
    const { container, contents, controls, hasCopies, settings } = this.subject;
    const { target, attributeName } = record;
    const hasItemSelector = Boolean(settings.given.items);
    const staleness = stalenessAfter({ container, contents, hasCopies, hasItemSelector }, record);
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
