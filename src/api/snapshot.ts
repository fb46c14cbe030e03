import { formatBreakpoints } from '../options/breakpoint-text.js';
import { isBreakpoints } from '../options/breakpoints.js';
import { sameValue } from '../options/compare.js';
import { withDefaults } from '../options/resolve.js';
import { OPTION_KEYS, type OptionValues } from '../options/table.js';
import { isRecord } from '../options/text.js';
import type { Engine } from '../runtime/engine.js';

/** A snapshot gives these with their breakpoints, and any other option as the value now in force. */
const GIVEN_AS_SET = ['itemWidth', 'itemHeight', 'itemSpacing', 'scrollBy', 'peek'] as const;
type KeyAsSet = (typeof GIVEN_AS_SET)[number];

/** Every snapshot has all options. Only these are required, so that a `CarouselState` written against the first release compiles. */
type RequiredKey =
  | 'resizingMethod'
  | 'wrappingMethod'
  | 'numItemsVisible'
  | 'syncScrollWithVisibility'
  | 'scrollable'
  | 'pauseButton'
  | 'buttons'
  | 'draggable'
  | 'dots'
  | 'labels'
  | 'start'
  | 'persist'
  | 'items'
  | 'load'
  | 'loadPath'
  | 'lightbox'
  | 'vertical'
  | 'fade'
  | 'marquee'
  | 'thumbnailsFor'
  | 'hash'
  | `autoScroll${'' | 'Interval' | 'Direction' | 'PauseOnHover' | 'StopOnInteraction'}`
  | `transition${'Duration' | 'Delay' | 'TimingFunction'}`
  | `${'button' | 'leftButton' | 'rightButton'}${'' | 'Hover'}Styles`;

type SnapshotValues = Pick<OptionValues, RequiredKey> &
  Partial<Omit<OptionValues, RequiredKey | KeyAsSet>> & {
    [Key in KeyAsSet]: OptionValues[Key] | `${string}:${string}`;
  };

/** A snapshot. Sizes and spacing are as they were set, and `numItemsVisible` is as now shown. */
export interface CarouselState extends SnapshotValues {
  containerID: string;
  carouselID: number;
  carouselItems: HTMLElement[];
  carouselContainer: HTMLElement;
  /** The first visible item, counted from 0. */
  leftCarouselPointer: number;
}

/** The members of a snapshot that are not options. */
const DESCRIPTIVE_KEYS = [
  'containerID',
  'carouselID',
  'carouselItems',
  'carouselContainer',
  'leftCarouselPointer',
];

/** Each snapshot as it was given out, by its array of items, which a spread or an edit leaves the same. */
const pristine = new WeakMap<object, SnapshotValues>();

/** Starts from what was set, since the options in force also hold what a layout has overruled or measured. */
function valuesOf({ settings: { given }, options, detail }: Engine): SnapshotValues {
  const set: Record<string, unknown> = {};
  for (const key of OPTION_KEYS) {
    const value = given[key];
    if (isBreakpoints(value))
      set[key] = GIVEN_AS_SET.some((asSet) => asSet === key) ? formatBreakpoints(value) : options[key];
    else if (value !== undefined) set[key] = value;
  }
  // The default method follows the item width, which may be given at some widths only.
  if (isBreakpoints(given.itemWidth)) set.resizingMethod ??= options.resizingMethod;
  return { ...withDefaults(set), labels: options.labels, numItemsVisible: Math.floor(detail.visible) };
}

export function snapshotOf(carousel: Engine): CarouselState {
  const { container, items, id, position } = carousel;
  const values = valuesOf(carousel);
  const carouselItems = [...items];
  pristine.set(carouselItems, values);
  return {
    ...structuredClone(values),
    containerID: container.id,
    carouselID: id,
    carouselItems,
    carouselContainer: container,
    leftCarouselPointer: position,
  };
}

/** What a snapshot's edits are measured against. For another carousel's, that is this one as it is now. */
function baseOf(snapshot: Partial<CarouselState>, carousel?: Engine): SnapshotValues {
  if (!carousel) return withDefaults({});
  const isOwn = snapshot.carouselID === carousel.id;
  return (isOwn ? pristine.get(snapshot.carouselItems ?? []) : undefined) ?? valuesOf(carousel);
}

function differences(edited: object, base: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(edited).filter(([key, value]) => !sameValue(value, base[key])));
}

/** Of a snapshot that is passed back, just the options that were edited. Anything else comes through whole. */
export function editsIn(properties: Partial<CarouselState>, carousel?: Engine): object {
  if (!('carouselID' in properties)) return properties;
  const base = baseOf(properties, carousel);
  const edits = differences(properties, base);
  for (const key of DESCRIPTIVE_KEYS) delete edits[key];
  // The labels that were left alone must go on following the page's language.
  if (isRecord(edits.labels)) edits.labels = differences(edits.labels, base.labels);
  return edits;
}
