import type { Carousel } from './engine/carousel.js';
import { withDefaults } from './options/resolve.js';
import type { OptionValues } from './options/table.js';

/** A snapshot. Sizes and spacing are as they were set, and `numItemsVisible` is as now shown. */
export interface CarouselState extends OptionValues {
  numItemsVisible: number;
  containerID: string;
  carouselID: number;
  carouselItems: HTMLElement[];
  carouselContainer: HTMLElement;
  /** The first visible item, counted from 0. */
  leftCarouselPointer: number;
}

/** Each snapshot as it was given out, by its array of items, which a spread or an edit leaves the same. */
const pristine = new WeakMap<object, OptionValues>();

export function snapshotOf({ container, settings, layout, items, id, position }: Carousel): CarouselState {
  const values = { ...withDefaults(settings.given), numItemsVisible: layout.visibleAt(position) };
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

/** Of a snapshot that is passed back, just the options that were edited. Anything else comes through whole. */
export function editsIn(properties: Partial<CarouselState>, carousel?: Carousel): object {
  if (!('carouselID' in properties)) return properties;
  // For another carousel's snapshot, the edits are whatever differs from this one.
  const given = properties.carouselID === carousel?.id && pristine.get(properties.carouselItems ?? []);
  const base: Record<string, unknown> = {
    ...(given || (carousel ? snapshotOf(carousel) : withDefaults({}))),
  };
  return Object.fromEntries(
    Object.entries(properties).filter(
      ([key, value]) =>
        !/^(carousel|containerID|leftCarousel)/.test(key) &&
        JSON.stringify(value) !== JSON.stringify(base[key]),
    ),
  );
}
