import { isParsedPast, windowOf } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import { isSameList } from '../model/follow-position.js';
import { MAX_ITEMS } from '../model/numbers.js';
import { type Options, dependsOnWidth, windowWidth } from '../options/resolve.js';
import { type Box, isSameRoom, measureBox } from '../render/box.js';
import { type Contents, emptyContents, findItems } from '../render/items.js';
import { SHORT_LIST } from '../render/list-sizes.js';
import { hasHidingChanged, probeUnlessCell } from '../render/probe.js';
import { needStyles } from '../render/sheets.js';
import type { Changes } from './carousel.js';
import type { Engine } from './engine.js';
import { emit } from './events.js';
import type { Layout, Measurement } from './layout.js';
import { sharesGrid } from './nesting.js';
import { holdAgain, releaseHold } from './starting.js';
import { type UpdatePlan, planUpdate } from './update-plan.js';

/** However the page answers our changes, an update ends. */
const MOST_RESTARTS = 4;

/** The items of each refused list. Looking at one again would have the browser lay out the whole of it anew. */
const refusals = new WeakMap<Engine, { selector: string; items: readonly Element[] }>();

/** Brings one carousel into step with the page. Its methods are the phases that phases.ts lists, in their order. */
export class Update {
  /** `restarted`: what it found calls for everything to be read, which follows at once. */
  state: 'running' | 'ended' | 'restarted' = 'running';

  private readonly plan: UpdatePlan;
  private readonly changes: Changes;
  private options: Options;
  private contents: Contents;
  /** The layout that measures the page, if any, and its measurement. */
  private measuringLayout?: Layout;
  private measurement?: Measurement;
  private assumesNoneHidden = false;
  /** Absent while the row takes no room. */
  private box?: Box;
  private isReady: boolean;

  /** It takes over from an `earlier` one that was restarted. */
  constructor(
    readonly engine: Engine,
    private readonly restarts = 0,
    earlier?: Update,
  ) {
    const stale = engine.tracker.takeStale();
    this.plan = planUpdate(engine, earlier ? stale.add('everything') : stale);
    this.changes = earlier?.changes ?? {};
    this.options = engine.options;
    this.contents = engine.contents;
    this.isReady = engine.isReady;
  }

  successor(): Update {
    return new Update(this.engine, this.restarts + 1, this);
  }

  prepare(): void {
    const { engine } = this;
    if (this.plan.reads === 'size') this.prepareDisplayCheck();
    else engine.controls.expectItems();
    if (this.plan.reads !== 'everything') return;

    if (engine.isNew) engine.tracker.quietly(() => releaseHold(engine.container));
    engine.settings.readPage();
    engine.isStandingBy = false;
    this.options = engine.optionsAt(engine.widths.current);
    if (this.isStillRefused()) this.state = 'ended';
    else this.prepareSearch();
  }

  findItems(): void {
    const { engine, options, assumesNoneHidden } = this;
    const { reads, endsAfterHiding } = this.plan;
    if (reads === 'size') {
      const hasChanged = engine.rowRenderer.readDisplay() || this.isHidingOtherItems();
      if (hasChanged && options.isOn) this.restart();
      else if (endsAfterHiding) this.state = 'ended';
      return;
    }
    if (reads === 'everything') engine.rowRenderer.readDisplay();
    if (engine.isStandingBy) return;
    const found = findItems({
      container: engine.container,
      rowElement: this.contents.rowElement,
      selector: options.items,
      unchanged: reads === 'new items' ? engine.items : undefined,
      assumesNoneHidden: assumesNoneHidden || !options.isOn,
    });
    if (options.isOn && sharesGrid(engine.container, found)) return this.standBy();
    const needsMeasuring = ({ keepMeasurement }: Layout): boolean =>
      keepMeasurement?.(engine.contents, found) === false;
    if (reads === 'new items' && engine.layouts.usedFor(options).some(needsMeasuring)) return this.restart();
    const isRefused = found.items.length > MAX_ITEMS;
    if (isRefused) refusals.set(engine, { selector: options.items, items: found.items });
    this.contents = isRefused ? { ...emptyContents(engine.container), isRefused } : found;
  }

  /** A carousel that measures nothing first is laid out now, so that the page has its full height while the others do. */
  arrangeOrBeginMeasuring(): void {
    const { engine, measuringLayout: layout, contents, options } = this;
    if (this.plan.checksCopies) engine.itemRenderer.distrustCopies();
    if (layout && !contents.isRefused) {
      const laidOut = [...engine.displayed, ...engine.contents.asides];
      engine.tracker.quietly(() => {
        this.measurement = engine.layouts.attempt(layout, () =>
          layout.beginMeasuring?.(contents, laidOut, options),
        );
      });
    }
    if (!this.measurement && this.plan.reads !== 'size') this.arrange();
  }

  readMeasurement(): void {
    const { engine, measuringLayout, measurement } = this;
    if (!measuringLayout || !measurement) return;
    this.contents = engine.layouts.attempt(measuringLayout, measurement.read) ?? this.contents;
    this.box = measureBox(this.contents.rowElement, false);
  }

  arrangeMeasured(): void {
    if (!this.measurement) return;
    this.engine.tracker.quietly(this.measurement.end);
    if (holdAgain(this.engine, this.contents.rowElement)) this.state = 'ended';
    else this.arrange();
  }

  measure(): void {
    const { engine } = this;
    const { container, controls, widths } = engine;
    if (this.assumesNoneHidden && (this.contents.wrappers.length || this.isHidingOtherItems()))
      return this.restart();
    this.box = measureBox(this.contents.rowElement, engine.row.axis.y !== 0);
    if (!this.box && engine.rowRenderer.takeWidthFromItems()) return this.restart();
    if (this.plan.escalatesOnResize && this.hasNewSize) return this.restart();

    const hasBreakpoints = dependsOnWidth(engine.settings.given);
    const measured = {
      container: (this.box ?? engine.box).width,
      window: hasBreakpoints ? windowWidth(windowOf(container)) : widths.current.window,
    };
    widths.take(measured, this.restarts);
    if (hasBreakpoints && engine.optionsAt(widths.current) !== engine.options) return this.restart();

    if (this.plan.readsSurroundings) controls.readSurroundings(this.contents.rowElement);
    // An update that reads no items has not seen what the parser added last.
    if (this.plan.reads !== 'size')
      this.isReady ||= isParsedPast(controls.sibling?.parentNode ? controls.sibling : container);
  }

  refit(): void {
    const { engine, isReady, changes } = this;
    const box = this.box ?? engine.box;
    const hasNewRoom = !isSameRoom(box, engine.box);
    changes.size ||= this.hasNewSize;
    if (engine.options.isOn) engine.controls.matchSurroundings(box.isRtl);
    if (this.plan.reads === 'everything' || isReady !== engine.isReady)
      engine.tracker.mutations.observe(isReady);

    const hasNewItemSizes = engine.row.followsItemSizes && this.plan.reads !== 'size';
    if (hasNewRoom || hasNewItemSizes || isReady !== engine.isReady) {
      engine.arrange({ box, isReady });
      changes.view = true;
    } else engine.box = box;
    engine.tracker.sizes.observeRow(engine.contents.rowElement, this.box ?? { width: 0, height: 0 });
    engine.tracker.followOtherSizes();
  }

  inspect(): void {
    this.readControlsPlace();
    if (!this.box || !this.options.isOn) return;
    this.engine.controls.surroundings.follower?.readFading(this.contents.rowElement);
    if (this.hasChanges) this.engine.features.measure(this.changes);
  }

  publish(): void {
    const { engine } = this;
    const { container, options, contents, row } = engine;
    // Ahead of the last phase too, since features and the page's listeners may read where the controls are.
    this.placeControls();
    engine.controls.show(Boolean(this.box) && options.isOn && !contents.isRefused);
    if (contents.isRefused) {
      const message = `has more than ${MAX_ITEMS} items, which is the limit. They are left as they are.`;
      warn(container, message);
      emit(container, 'error', { message });
    }
    if (engine.isReady && row.course.isRing && row.course.method !== options.wrappingMethod)
      warn(container, 'has fewer items than fit in view, so wrap-smart acts as wrap-simple.');
    if (this.hasChanges) engine.publish(this.changes);
  }

  readControlsPlace(): void {
    this.engine.controls.readPlace(this.contents.rowElement);
  }

  placeControls(): void {
    this.engine.controls.takePlace();
  }

  /** Whether it has found other items, other options or another size. */
  get hasFoundNews(): boolean {
    const { items, options, size } = this.changes;
    return Boolean(items || options || size);
  }

  private get hasChanges(): boolean {
    return Object.values(this.changes).includes(true);
  }

  private get hasNewSize(): boolean {
    const { box: before, controls } = this.engine;
    const box = this.box ?? before;
    return !isSameRoom(box, before) || box.height !== before.height || controls.layer.hidden !== !this.box;
  }

  private prepareDisplayCheck(): void {
    if (!this.options.isOn) return;
    this.engine.rowRenderer.prepareDisplayCheck();
    for (const sample of this.contents.hidingSamples?.keys() ?? []) probeUnlessCell(sample, 'holder');
  }

  private prepareSearch(): void {
    const { engine, options } = this;
    const { container } = engine;
    const layouts = options.isOn ? engine.layouts.usedFor(options) : [];
    const finder = layouts.find(({ findRow }) => findRow);
    const findRow = (): HTMLElement | undefined =>
      finder?.findRow?.(container, options.items, engine.contents.rowElement);
    const rowElement = (finder && engine.layouts.attempt(finder, findRow)) ?? container;
    this.measuringLayout = layouts.find(({ beginMeasuring }) => beginMeasuring);
    this.contents = emptyContents(rowElement);
    if (sharesGrid(container, this.contents)) return this.standBy();
    if (!options.isOn) return;
    needStyles(...engine.features.usedFor(options), ...layouts);

    // A short, plain list seldom hides an item. Checking once they are displayed saves styling each of them twice.
    const count = rowElement.childElementCount;
    this.assumesNoneHidden = engine.isNew && !options.items && count > 2 && count <= SHORT_LIST;
    engine.tracker.quietly(() => engine.rowRenderer.prepareSearch(rowElement, !this.assumesNoneHidden));
    engine.itemRenderer.distrustMarks();
  }

  private standBy(): void {
    const { engine } = this;
    warn(
      engine.container,
      'comes to the same grid as a carousel inside it. That one is used, and this one waits.',
    );
    engine.isStandingBy = true;
    this.options = engine.optionsAt(engine.widths.current);
    this.contents = emptyContents(engine.container);
    this.measuringLayout = undefined;
    this.assumesNoneHidden = false;
  }

  private isStillRefused(): boolean {
    const { container, contents } = this.engine;
    const refusal = contents.isRefused ? refusals.get(this.engine) : undefined;
    return (
      refusal?.selector === this.options.items && refusal.items.every((item) => container.contains(item))
    );
  }

  private isHidingOtherItems(): boolean {
    const { hidingSamples } = this.contents;
    return hidingSamples !== undefined && hasHidingChanged(hidingSamples);
  }

  private arrange(): void {
    const { engine, options, contents, changes } = this;
    changes.options ||= options !== engine.options;
    changes.items ||= !isSameList(contents.items, engine.items);
    changes.page ||= this.plan.reads === 'everything';
    changes.view = true;
    engine.arrange({ options, contents, box: this.box ?? engine.box });
  }

  private restart(): void {
    if (this.restarts < MOST_RESTARTS) this.state = 'restarted';
  }
}
