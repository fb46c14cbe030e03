import { warn } from '../dom/warn.js';
import { sameOptions } from '../options/compare.js';
import { type Options, type Widths, resolveOptions } from '../options/resolve.js';
import { type Given, type Settings, createSettings } from '../options/settings.js';
import { mergeMarks } from '../render/attributes.js';
import { type Box, GUESSED_BOX, isSameRoom } from '../render/box.js';
import { ControlsLayer } from '../render/controls-layer.js';
import { type Contents, emptyContents } from '../render/items.js';
import { RowRenderer } from '../render/row-renderer.js';
import { type Row, rowLeftToPage } from '../render/row.js';
import type { Carousel, Cause, Changes } from './carousel.js';
import { ChangeTracker } from './change-tracker.js';
import { DecidingWidths } from './deciding-widths.js';
import { emit } from './events.js';
import { FeatureHost } from './feature-host.js';
import { installed } from './installed.js';
import { LayoutHost } from './layout-host.js';
import { withoutMissing } from './missing-plugins.js';
import { Movement } from './movement.js';
import { MovingCarousel } from './moving-carousel.js';
import { Reporter } from './reporter.js';
import { wordingFor } from './wording.js';

/** What an update has found out, and the engine lays out. */
export interface Findings {
  options: Options;
  contents: Contents;
  box: Box;
  isReady: boolean;
}

/** In force until the first update has read the page. */
const NO_OPTIONS_GIVEN = resolveOptions({}, { container: 0, window: 0 });

let lastId = 0;

/**
 * One carousel: it turns options and items into a position, and that into a view.
 * Features see it as a `Carousel`. The members that are not there are for `Update` and the script API.
 */
export class Engine extends MovingCarousel implements Carousel {
  readonly id = ++lastId;
  readonly settings: Settings;
  readonly widths = new DecidingWidths();
  readonly rowRenderer: RowRenderer;
  readonly controls: ControlsLayer;
  readonly tracker: ChangeTracker;
  readonly features: FeatureHost;
  readonly layouts: LayoutHost;
  /** Whether it is off because a carousel inside it has its grid. */
  isStandingBy = false;
  /** Script expects it to work at once, even far down the page. */
  isUsedByScript = false;

  protected readonly movement = new Movement(this.trackPosition, this.itemRenderer, {
    hasItems: () => this.items.length > 0 && !this.signal.aborted,
    draw: () => this.draw(),
    onChange: (cause) => this.tellOfMotion(cause),
    onRest: () => this.tellOfRest(),
  });

  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly reporter: Reporter;
  private found: Findings;
  private hasBeenArranged = false;
  private givenStart: Given['start'];

  /** `onStale` is called whenever it needs an update. */
  constructor(
    readonly container: HTMLElement,
    onStale: () => void,
  ) {
    super();
    const onFailure = (name: string, error: unknown): void => this.warnOfFailure(name, error);
    this.settings = createSettings(container, wordingFor(container));
    this.rowRenderer = new RowRenderer(container);
    this.controls = new ControlsLayer(container, `--freighter-${this.id}`, () => this.tracker.note('height'));
    this.tracker = new ChangeTracker(this, onStale);
    this.features = new FeatureHost(this, (write) => this.tracker.quietly(write), onFailure);
    this.layouts = new LayoutHost(onFailure);
    this.reporter = new Reporter(container);
    this.found = {
      options: NO_OPTIONS_GIVEN,
      contents: emptyContents(container),
      box: GUESSED_BOX,
      isReady: false,
    };
  }

  get options(): Options {
    return this.found.options;
  }

  get contents(): Contents {
    return this.found.contents;
  }

  get items(): readonly HTMLElement[] {
    return this.found.contents.items;
  }

  get box(): Box {
    return this.found.box;
  }

  get isReady(): boolean {
    return this.found.isReady;
  }

  get isNew(): boolean {
    return !this.hasBeenArranged;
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

  /** Stores findings without laying the items out again, for when nothing that places them has changed. */
  store(findings: Partial<Findings>): void {
    this.found = { ...this.found, ...findings };
  }

  /** Lays the items out for what has been found, keeping the position and any motion under way. */
  arrange(findings: Partial<Findings>): void {
    const { items: oldItems, row: oldRow, box: oldBox } = this;
    this.store(findings);
    const { options, items, trackPosition } = this;
    if (findings.options) this.features.runFor(options);
    this.followStartOption();
    if (!options.isOn) trackPosition.rememberPlace();

    this.tracker.quietly(() => {
      this.movement.followRow(trackPosition.follow(this.createRow(), oldItems, items, options.start - 1));
      this.arrangeRow();
    });
    if (findings.options || !findings.box || !this.isStillDrawn(oldRow, oldBox)) this.draw();
    this.hasBeenArranged = true;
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

  private draw(): void {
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

  private tellOfMotion(cause?: Cause): void {
    if (cause) this.features.call((hooks) => hooks.onMove, cause);
    this.features.tellOfChanges({ motion: true, view: true });
    this.report();
  }

  private tellOfRest(): void {
    if (this.signal.aborted) return;
    this.tracker.quietly(() => this.cutRowWhileMoving());
    this.reporter.resolveRest();
    this.features.tellOfChanges({ motion: true });
    emit(this.container, 'settle', this.detail);
  }

  private warnOfFailure(name: string, error: unknown): void {
    warn(this.container, `goes on without ${name}, which failed. ${String(error)}`);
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
