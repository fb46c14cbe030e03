import { type Options, type Widths, resolveOptions, sameOptions } from '../options/resolve.js';
import { type Given, type Settings, createSettings } from '../options/settings.js';
import { type Box, GUESSED_BOX, isSameRoom } from '../view/box.js';
import { Frame } from '../view/frame.js';
import { type Contents, emptyContents } from '../view/items.js';
import { Overlay } from '../view/overlay.js';
import { type Row, rowLeftToPage } from '../view/row.js';
import type { Placed } from '../view/stage.js';
import type { Carousel, Cause, Changes } from './carousel.js';
import { DecidingWidths } from './deciding-widths.js';
import { type Edition, applyRules, featuresFor, layoutsFor } from './edition.js';
import { emit } from './events.js';
import { FeatureHost } from './feature-host.js';
import { rowOf } from './layout.js';
import { Lookout } from './lookout.js';
import { Mover } from './mover.js';
import { Reporter } from './reporter.js';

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
export class Engine extends Mover implements Carousel {
  readonly id = ++lastId;
  readonly settings: Settings;
  readonly widths = new DecidingWidths();
  readonly frame: Frame;
  readonly controls: Overlay;
  readonly lookout: Lookout;
  readonly features: FeatureHost;
  /** While a carousel inside it has its grid, it is as if switched off. */
  isStandingBy = false;

  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private readonly reporter: Reporter;
  private found: Findings;
  private hasBeenArranged = false;
  private givenStart: Given['start'];

  /** `onStale` is called whenever it needs an update. */
  constructor(
    readonly container: HTMLElement,
    readonly edition: Edition,
    onStale: () => void,
  ) {
    super();
    this.settings = createSettings(container);
    this.frame = new Frame(container);
    this.controls = new Overlay(container, `--freighter-${this.id}`, () => this.lookout.note('height'));
    this.lookout = new Lookout(this, onStale);
    this.features = new FeatureHost(this, (write) => this.lookout.quietly(write));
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

  get placed(): readonly Placed[] {
    return this.stage.placed;
  }

  get shown(): readonly HTMLElement[] {
    return this.stage.shown;
  }

  get displayed(): readonly HTMLElement[] {
    return this.stage.displayed;
  }

  get hasCopies(): boolean {
    return this.stage.hasCopies;
  }

  startAt(index: number): void {
    this.journey.startAt(index);
    this.arrange({});
    this.features.tellOfChanges({ view: true });
  }

  returnToStart(keepsGivenStart: boolean): void {
    this.journey.returnToStart(keepsGivenStart);
  }

  configure(given: Given): void {
    this.settings.assign(given);
    this.requestUpdate();
  }

  requestUpdate(): void {
    this.lookout.note('everything');
  }

  shareChange(): void {
    this.features.tellOfChanges({ shared: true });
  }

  atRest(): Promise<void> {
    return this.isMoving && !this.signal.aborted ? this.reporter.nextRest() : Promise.resolve();
  }

  /** The options that would be in force at these widths. The same object as now, if they are the same. */
  optionsAt(widths: Widths): Options {
    const { given } = this.settings;
    const asked = resolveOptions(given, widths);
    asked.isOn &&= !this.isStandingBy;
    const options = applyRules(this.edition, asked, this.container, given);
    return !this.isNew && sameOptions(options, this.options) ? this.options : options;
  }

  /** Takes what has no bearing on where the items stand. */
  takeNote(findings: Partial<Findings>): void {
    this.found = { ...this.found, ...findings };
  }

  /** The next draw checks every mark against the page. */
  distrustMarks(): void {
    this.stage.distrustMarks();
  }

  distrustCopies(): void {
    this.stage.distrustCopies();
  }

  /** Lays the items out for what has been found, keeping the position and any motion under way. */
  arrange(findings: Partial<Findings>): void {
    const { options: oldOptions, items: oldItems, row: oldRow, box: oldBox } = this;
    this.takeNote(findings);
    const { options, items, journey } = this;
    if (options !== oldOptions) this.features.run(featuresFor(this.edition, options));
    this.followStartOption();
    if (!options.isOn) journey.rememberPlace();

    this.lookout.quietly(() => {
      const row = this.createRow();
      journey.follow(row, oldItems, items, options.start - 1);
      this.arrangeFrame();
    });
    if (findings.options || !findings.box || !this.isStillDrawn(oldRow, oldBox)) this.draw();
    this.hasBeenArranged = true;
  }

  /** Ends an update. */
  publish(changes: Changes): void {
    this.settleIfStill();
    this.tellOfChanges(changes);
  }

  /** Tells the page's scripts of the view, if it is ready and they have not heard. */
  report(): void {
    if (this.isReady && !this.signal.aborted) this.reporter.reportView(this.detail);
  }

  destroy(): void {
    if (this.signal.aborted) return;
    this.lookout.stop();
    this.lifetime.abort();
    this.features.stopAll();
    this.stage.release();
    this.frame.release();
    this.controls.remove();
    this.reporter.resolveRest();
    emit(this.container, 'destroy', null);
  }

  protected override get hasItemsToMove(): boolean {
    return this.items.length > 0 && !this.signal.aborted;
  }

  protected override draw(): void {
    const { items, row, motion, stage, features } = this;
    this.lookout.quietly(() => {
      if (!this.options.isOn) stage.release();
      else
        stage.draw({
          items,
          row,
          motion,
          destination: this.journey.destination,
          mayCopy: this.isReady,
          featureMarks: (item, index) => features.marks((hooks) => hooks.itemMarks, item, index),
        });
      this.cutRowWhileMoving();
    });
    // A move changes only which items are displayed. An update sees to the other sizes.
    if (row.followsItemSizes) this.lookout.followOtherSizes();
  }

  protected override tellOfMove(cause: Cause): void {
    this.features.tellOfMove(cause);
  }

  protected override tellOfChanges(changes: Changes): void {
    this.features.tellOfChanges(changes);
    this.report();
  }

  protected override tellOfRest(): void {
    if (this.signal.aborted) return;
    this.lookout.quietly(() => this.cutRowWhileMoving());
    this.reporter.resolveRest();
    this.features.tellOfChanges({ motion: true });
    emit(this.container, 'settle', this.detail);
  }

  /** Whether the items, at rest, already stand where a row that has only been measured anew would put them. */
  private isStillDrawn(oldRow: Row, oldBox: Box): boolean {
    const { row, box, motion, stage } = this;
    const hasSameLengths =
      (oldRow.isFluid && row.isFluid) || (isSameRoom(oldBox, box) && !row.followsItemSizes);
    return hasSameLengths && oldRow.lead === row.lead && motion.kind === 'resting' && !stage.lacksCopies;
  }

  /** A new start takes it there, but a breakpoint in the old one does not. */
  private followStartOption(): void {
    const { start = 1 } = this.settings.given;
    if (start !== (this.givenStart ?? 1)) this.journey.returnToStart(true);
    this.givenStart = start;
  }

  private createRow(): Row {
    const { container, options, contents, box } = this;
    if (!options.isOn || contents.isRefused) return rowLeftToPage(contents.items.length);
    const setting = {
      container,
      options,
      contents,
      box,
      controls: this.controls.layer,
      canMeasure: !this.isNew,
    };
    return rowOf(layoutsFor(this.edition, options), setting);
  }

  private arrangeFrame(): void {
    const { contents, row, features, controls } = this;
    if (this.options.isOn) controls.attach(contents.rowElement, row);
    else controls.detach();
    this.frame.arrange(contents, row, {
      container: features.marks((hooks) => hooks.containerMarks),
      row: { ...features.marks((hooks) => hooks.rowMarks), ...controls.rowMarks },
    });
  }

  private cutRowWhileMoving(): void {
    this.frame.setCutInMove(!this.row.isClipped && this.motion.kind !== 'resting');
  }
}
