import { warn } from '../dom/warn.js';
import type { Motion } from '../model/motion.js';
import type { Span } from '../model/track.js';
import { sameOptions } from '../options/compare.js';
import { type Options, type Widths, resolveOptions } from '../options/resolve.js';
import { type Given, Settings } from '../options/settings.js';
import { mergeMarks } from '../render/attributes.js';
import { type Box, GUESSED_BOX, isSameRoom } from '../render/box.js';
import { ControlsLayer } from '../render/controls-layer.js';
import { ItemRenderer, type Placed } from '../render/item-renderer.js';
import { type Contents, emptyContents } from '../render/items.js';
import { RowRenderer } from '../render/row-renderer.js';
import { type Row, restingPlace, rowLeftToPage } from '../render/row.js';
import type { Carousel, Cause, Changes } from './carousel.js';
import { ChangeTracker } from './change-tracker.js';
import { DecidingWidths } from './deciding-widths.js';
import { type ViewDetail, emit } from './events.js';
import { FeatureHost } from './feature-host.js';
import { installed } from './installed.js';
import { LayoutHost } from './layout-host.js';
import { withoutMissing } from './missing-plugins.js';
import { Movement } from './movement.js';
import { Reporter } from './reporter.js';
import { TrackPosition } from './track-position.js';
import { wordingFor } from './wording.js';

/** What an update has found out, and the engine lays out. */
type Findings = Partial<Pick<Engine, 'options' | 'contents' | 'box' | 'isReady'>>;

/** In force until the first update has read the page. */
const NO_OPTIONS_GIVEN = resolveOptions({}, { container: 0, window: 0 });

let lastId = 0;

/**
 * One carousel: it turns options and items into a position, and that into a view.
 * Features see it as a `Carousel`. The members that are not there are for the runtime and the script API.
 */
export class Engine implements Carousel {
  readonly id = ++lastId;
  readonly settings: Settings;
  readonly widths = new DecidingWidths();
  readonly rowRenderer: RowRenderer;
  readonly controls: ControlsLayer;
  readonly tracker: ChangeTracker;
  readonly features: FeatureHost = new FeatureHost(this);
  readonly layouts: LayoutHost = new LayoutHost(this);
  /** Whether it is off because a carousel inside it has its grid. */
  isStandingBy = false;
  /** Script expects it to work at once, even far down the page. */
  isUsedByScript = false;

  // Findings, which only an update writes.
  options = NO_OPTIONS_GIVEN;
  contents: Contents;
  box = GUESSED_BOX;
  isReady = false;
  /** Until it has been laid out once. */
  isNew = true;

  private readonly trackPosition = new TrackPosition();
  readonly itemRenderer: ItemRenderer = new ItemRenderer(() => this.movement.endIfStill());
  readonly movement: Movement = new Movement(this.trackPosition, this.itemRenderer, this);
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly reporter: Reporter;
  private givenStart: Given['start'];

  /** `onStale` is called whenever it needs an update. */
  constructor(
    readonly container: HTMLElement,
    onStale: () => void,
  ) {
    this.settings = new Settings(container, wordingFor(container));
    this.rowRenderer = new RowRenderer(container);
    this.controls = new ControlsLayer(container, `--freighter-${this.id}`, () => this.tracker.note('height'));
    this.tracker = new ChangeTracker(this, onStale);
    this.reporter = new Reporter(container);
    this.contents = emptyContents(container);
  }

  get items(): readonly HTMLElement[] {
    return this.contents.items;
  }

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

  startAt(index: number): void {
    this.trackPosition.startAt(index);
    this.arrange({});
    this.features.tellOfChanges({ view: true });
  }

  returnToStart(keepsGivenStart: boolean): void {
    this.trackPosition.returnToStart(keepsGivenStart);
  }

  configure(given: Given): void {
    this.settings.assign(given);
    this.requestUpdate();
  }

  requestUpdate(): void {
    this.tracker.note('everything');
  }

  catchUp(): void {
    this.tracker.catchUp();
  }

  shareChange(): void {
    this.features.tellOfChanges({ shared: true });
  }

  atRest(): Promise<void> {
    return this.isMoving && !this.signal.aborted ? this.reporter.nextRest() : Promise.resolve();
  }

  /** The options that would be in force at these widths. The same object as now, if they are the same. */
  optionsAt(widths: Widths): Options {
    const { container, layouts } = this;
    let options = withoutMissing(resolveOptions(this.settings.given, widths), container);
    if (this.isStandingBy) options.isOn = false;
    for (const { name, adjustOptions } of installed.plugins) {
      try {
        options = adjustOptions?.(options, container) ?? options;
      } catch (error) {
        this.warnOfFailure(name, error);
      }
    }
    for (const layout of layouts.usedFor(options))
      if (layout.imply) options = { ...options, ...layouts.attempt(layout, () => layout.imply?.(options)) };
    return !this.isNew && sameOptions(options, this.options) ? this.options : options;
  }

  /** Lays the items out for what has been found, keeping the position and any motion under way. */
  arrange(findings: Findings): void {
    const { items: oldItems, row: oldRow, box: oldBox } = this;
    Object.assign(this, findings);
    const { options, items, trackPosition } = this;
    if (findings.options) this.features.runFor(options);
    this.followStartOption();
    if (!options.isOn) trackPosition.rememberPlace();

    this.tracker.quietly(() => {
      this.movement.followRow(trackPosition.follow(this.createRow(), oldItems, items, options.start - 1));
      this.arrangeRow();
    });
    if (findings.options || !findings.box || !this.isStillDrawn(oldRow, oldBox)) this.draw();
    this.isNew = false;
  }

  /** Ends an update. */
  publish(changes: Changes): void {
    this.movement.endIfStill();
    this.features.tellOfChanges(changes);
    this.report();
  }

  /** Tells the page's scripts of the view, if it is ready and they have not heard. */
  report(): void {
    if (this.isReady && !this.signal.aborted) this.reporter.reportView(this.detail);
  }

  destroy(): void {
    if (this.signal.aborted) return;
    this.tracker.stop();
    this.lifetime.abort();
    this.features.stopAll();
    this.itemRenderer.release();
    this.rowRenderer.release();
    this.controls.remove();
    this.reporter.resolveRest();
    emit(this.container, 'destroy', null);
  }

  draw(): void {
    const { items, row, motion, itemRenderer, features } = this;
    this.tracker.quietly(() => {
      if (!this.options.isOn) itemRenderer.release();
      else
        itemRenderer.draw({
          items,
          row,
          motion,
          destination: this.trackPosition.destination,
          mayCopy: this.isReady,
          featureMarks: (item, index) =>
            mergeMarks(...features.call((hooks) => hooks.itemMarks, item, index)),
        });
      this.cutRowWhileMoving();
    });
    // A move changes only which items are displayed. An update sees to the other sizes.
    if (row.followsItemSizes) this.tracker.followOtherSizes();
  }

  /** There is a cause if a move has begun. */
  tellOfMotion(cause?: Cause): void {
    if (cause) this.features.call((hooks) => hooks.onMove, cause);
    this.features.tellOfChanges({ motion: true, view: true });
    this.report();
  }

  tellOfRest(): void {
    if (this.signal.aborted) return;
    this.tracker.quietly(() => this.cutRowWhileMoving());
    this.reporter.resolveRest();
    this.features.tellOfChanges({ motion: true });
    emit(this.container, 'settle', this.detail);
  }

  warnOfFailure(plugin: string | undefined, error: unknown): void {
    warn(this.container, `goes on without a part of the plugin ${plugin}, which failed. ${String(error)}`);
  }

  /** Whether the items, at rest, already stand where a row that has only been measured anew would put them. */
  private isStillDrawn(oldRow: Row, oldBox: Box): boolean {
    const { row, box, motion, itemRenderer } = this;
    const hasSameLengths =
      (oldRow.isFluid && row.isFluid) || (isSameRoom(oldBox, box) && !row.followsItemSizes);
    return (
      hasSameLengths && oldRow.lead === row.lead && motion.kind === 'resting' && !itemRenderer.lacksCopies
    );
  }

  /** A new start takes it there, but a breakpoint in the old one does not. */
  private followStartOption(): void {
    const { start = 1 } = this.settings.given;
    if (start !== (this.givenStart ?? 1)) this.trackPosition.returnToStart(true);
    this.givenStart = start;
  }

  private createRow(): Row {
    const { container, options, contents, box, controls } = this;
    if (!options.isOn || contents.isRefused) return rowLeftToPage(contents.items.length);
    const canMeasure = !this.isNew;
    return this.layouts.createRow({
      container,
      options,
      contents,
      box,
      controls: controls.layer,
      canMeasure,
    });
  }

  private arrangeRow(): void {
    const { contents, row, features, controls } = this;
    if (this.options.isOn) controls.attach(contents.rowElement, row);
    else controls.detach();
    this.rowRenderer.arrange(contents, row, {
      container: mergeMarks(...features.call((hooks) => hooks.containerMarks)),
      row: mergeMarks(...features.call((hooks) => hooks.rowMarks), controls.rowMarks),
    });
  }

  private cutRowWhileMoving(): void {
    this.rowRenderer.setCutInMove(!this.row.isClipped && this.motion.kind !== 'resting');
  }
}
