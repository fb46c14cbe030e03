import { MAX_ITEMS } from '../core/numbers.js';
import { isParsedPast, windowOf } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import { type Options, dependsOnWidth, windowWidth } from '../options/resolve.js';
import { type Box, isSameRoom, measureBox } from '../view/box.js';
import { type Contents, emptyContents, findItems } from '../view/items.js';
import { SHORT_LIST } from '../view/list-sizes.js';
import { hasHidingChanged, probeUnlessCell } from '../view/probe.js';
import { needStyles } from '../view/sheets.js';
import type { Changes } from './carousel.js';
import { featuresFor, layoutsFor } from './edition.js';
import type { Engine } from './engine.js';
import { emit } from './events.js';
import type { Survey, Surveying } from './layout.js';
import { sharesGrid } from './nesting.js';
import type { Staleness } from './staleness.js';

/**
 * How much of the page an update reads.
 * - `glance`: its size, and whether the page hides the same things as before. It writes nothing if so.
 * - `list`: the items that are new to the list.
 * - `full`: the options and every item.
 */
type Depth = 'glance' | 'list' | 'full';

/** However the page answers our changes, an update ends. */
const MOST_RESTARTS = 4;

/** The items of each refused list. Looking at one again would have the browser lay out the whole of it anew. */
const refusals = new WeakMap<Engine, { selector: string; items: readonly Element[] }>();

const surveyFor = (engine: Engine, options: Options): Survey | undefined =>
  options.isOn ? layoutsFor(engine.edition, options).find(({ survey }) => survey)?.survey : undefined;

function depthFor(engine: Engine, stale: Set<Staleness>): Depth {
  const { contents, options } = engine;
  const mayBeRestyled = stale.has('styles') || stale.has('width');
  if (stale.has('everything') || contents.isRefused || engine.isStandingBy) return 'full';
  // A survey's findings depend on the page's styles, and on every item.
  if (surveyFor(engine, options) && (mayBeRestyled || stale.has('list'))) return 'full';
  if (stale.has('list')) return mayBeRestyled || stale.has('height') || stale.has('hiding') ? 'full' : 'list';
  return contents.witnesses ? 'glance' : 'full';
}

const isSameList = (one: readonly Element[], other: readonly Element[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/** Brings one carousel into step with the page. Its methods are the phases that phases.ts lists, in their order. */
export class Update {
  /** `restarted`: what it found calls for a full update, which follows at once. */
  state: 'running' | 'ended' | 'restarted' = 'running';

  private readonly stale: Set<Staleness>;
  private readonly depth: Depth;
  private readonly changes: Changes;
  private options: Options;
  private contents: Contents;
  private survey?: Survey;
  private surveying?: Surveying;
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
    this.stale = engine.lookout.takeStale();
    this.depth = earlier ? 'full' : depthFor(engine, this.stale);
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
    if (this.depth === 'glance') this.prepareGlance();
    else engine.controls.expectItems();
    if (this.depth !== 'full') return;

    engine.settings.readPage();
    engine.isStandingBy = false;
    this.options = engine.optionsAt(engine.widths.current);
    if (this.isStillRefused()) this.state = 'ended';
    else this.prepareSearch();
  }

  findItems(): void {
    const { engine, depth, options, assumesNoneHidden } = this;
    if (depth === 'glance') {
      const hasChanged = engine.frame.readDisplay() || this.isHidingOtherItems();
      if (hasChanged && options.isOn) this.restart();
      else if (this.asksOnlyOfHiding) this.state = 'ended';
      return;
    }
    if (depth === 'full') engine.frame.readDisplay();
    if (engine.isStandingBy) return;
    const found = findItems({
      container: engine.container,
      rowElement: this.contents.rowElement,
      selector: options.items,
      unchanged: depth === 'list' ? engine.items : undefined,
      assumesNoneHidden: assumesNoneHidden || !options.isOn,
    });
    if (options.isOn && sharesGrid(engine.container, found)) return this.standBy();
    const isRefused = found.items.length > MAX_ITEMS;
    if (isRefused) refusals.set(engine, { selector: options.items, items: found.items });
    this.contents = isRefused ? { ...emptyContents(engine.container), isRefused } : found;
  }

  /** A carousel that needs no survey is laid out now, so that the page has its full height during the others'. */
  arrangeOrBeginSurvey(): void {
    const { engine, survey, contents } = this;
    if (this.stale.has('copies')) engine.distrustCopies();
    if (survey && !contents.isRefused) {
      const laidOut = [...engine.displayed, ...engine.contents.asides];
      engine.lookout.quietly(() => (this.surveying = survey.begin(contents, laidOut, this.options.items)));
    } else if (this.depth !== 'glance') this.arrange();
  }

  readSurvey(): void {
    if (!this.surveying) return;
    this.contents = this.surveying.read();
    this.box = measureBox(this.contents.rowElement, false);
  }

  arrangeSurveyed(): void {
    if (!this.surveying) return;
    this.engine.lookout.quietly(this.surveying.end);
    this.arrange();
  }

  measure(): void {
    const { engine } = this;
    const { container, controls, widths } = engine;
    if (this.assumesNoneHidden && (this.contents.wrappers.length || this.isHidingOtherItems()))
      return this.restart();
    this.box = measureBox(this.contents.rowElement, engine.row.axis.y !== 0);
    if (!this.box && engine.frame.takeWidthFromItems()) return this.restart();
    if (this.depth === 'glance' && this.stale.has('postponed styles') && this.hasNewSize)
      return this.restart();

    const hasBreakpoints = dependsOnWidth(engine.settings.given);
    const measured = {
      container: (this.box ?? engine.box).width,
      window: hasBreakpoints ? windowWidth(windowOf(container)) : widths.current.window,
    };
    widths.take(measured, this.restarts);
    if (hasBreakpoints && engine.optionsAt(widths.current) !== engine.options) return this.restart();

    if (this.depth === 'full' || this.stale.has('styles') || this.stale.has('height'))
      controls.readSurroundings(this.contents.rowElement);
    // A glance has not seen what the parser added last.
    if (this.depth !== 'glance')
      this.isReady ||= isParsedPast(controls.sibling?.parentNode ? controls.sibling : container);
  }

  refit(): void {
    const { engine, isReady, changes } = this;
    const box = this.box ?? engine.box;
    const hasNewRoom = !isSameRoom(box, engine.box);
    changes.size ||= this.hasNewSize;
    if (engine.options.isOn) engine.controls.matchSurroundings(box.isRtl);
    if (this.depth === 'full' || isReady !== engine.isReady) engine.lookout.observePage(isReady);

    const hasNewItemSizes = engine.row.followsItemSizes && this.depth !== 'glance';
    if (hasNewRoom || hasNewItemSizes || isReady !== engine.isReady) {
      engine.arrange({ box, isReady });
      changes.view = true;
    } else engine.takeNote({ box });
    engine.lookout.followRowSize(this.box ?? { width: 0, height: 0 });
    engine.lookout.followOtherSizes();
  }

  inspect(): void {
    this.readControlsPlace();
    if (!this.box || !this.options.isOn) return;
    this.engine.controls.readFading(this.contents.rowElement);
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

  /** The window's height moves a container that is fixed to it, and its controls must follow. */
  private get asksOnlyOfHiding(): boolean {
    return this.stale.size === 1 && this.stale.has('hiding') && !this.engine.controls.surroundings.isFixed;
  }

  private get hasNewSize(): boolean {
    const { box: before, controls } = this.engine;
    const box = this.box ?? before;
    return !isSameRoom(box, before) || box.height !== before.height || controls.layer.hidden !== !this.box;
  }

  private prepareGlance(): void {
    if (!this.options.isOn) return;
    this.engine.frame.prepareGlance();
    for (const witness of this.contents.witnesses?.keys() ?? []) probeUnlessCell(witness, 'holder');
  }

  private prepareSearch(): void {
    const { engine, options } = this;
    const { container } = engine;
    this.survey = surveyFor(engine, options);
    const rowElement =
      this.survey?.findRow(container, options.items, engine.contents.rowElement) ?? container;
    this.contents = emptyContents(rowElement);
    if (sharesGrid(container, this.contents)) return this.standBy();
    engine.lookout.followSurveyedRow(this.survey && rowElement);
    if (!options.isOn) return;
    needStyles(...featuresFor(engine.edition, options), ...layoutsFor(engine.edition, options));

    // A short, plain list seldom hides an item. Checking once they are displayed saves styling each of them twice.
    const count = rowElement.childElementCount;
    this.assumesNoneHidden = engine.isNew && !options.items && count > 2 && count <= SHORT_LIST;
    engine.lookout.quietly(() => engine.frame.prepareSearch(rowElement, !this.assumesNoneHidden));
    engine.distrustMarks();
  }

  private standBy(): void {
    const { engine } = this;
    warn(
      engine.container,
      'comes to the same grid as a carousel inside it. That one is used, and this one waits.',
    );
    engine.isStandingBy = true;
    engine.lookout.followSurveyedRow();
    this.options = engine.optionsAt(engine.widths.current);
    this.contents = emptyContents(engine.container);
    this.survey = undefined;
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
    const { witnesses } = this.contents;
    return witnesses !== undefined && hasHidingChanged(witnesses);
  }

  private arrange(): void {
    const { engine, options, contents, changes } = this;
    changes.options ||= options !== engine.options;
    changes.items ||= !isSameList(contents.items, engine.items);
    changes.page ||= this.depth === 'full';
    changes.view = true;
    engine.arrange({ options, contents, box: this.box ?? engine.box });
  }

  private restart(): void {
    if (this.restarts < MOST_RESTARTS) this.state = 'restarted';
  }
}
