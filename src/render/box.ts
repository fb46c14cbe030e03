import { contentWidthOf, pixels } from '../dom/measure.js';
import { isNear } from '../model/numbers.js';

/** The row element as last measured. */
export interface Box {
  /** Of its content. */
  width: number;
  /** Of all of it, with its padding. */
  height: number;
  /** Of the view alone. Measured only for a row that moves up and down. */
  viewHeight: number;
  isRtl: boolean;
  /** Whether it reaches beyond the view, along the axis of travel. */
  isPadded: boolean;
}

/** Stands in until the first measurement. */
export const GUESSED_BOX: Box = { width: 1000, height: 0, viewHeight: 0, isRtl: false, isPadded: false };

export const viewHeightOf = (rowElement: Element): number =>
  pixels(getComputedStyle(rowElement, '::before').height);

/** `undefined` for an element that takes no room, such as a hidden one. */
export function measureBox(rowElement: HTMLElement, isVertical: boolean): Box | undefined {
  const style = getComputedStyle(rowElement);
  const width = contentWidthOf(rowElement, style);
  if (width <= 0) return undefined;
  const height = rowElement.clientHeight;
  const viewHeight = isVertical ? viewHeightOf(rowElement) : 0;
  const spare = isVertical ? height - viewHeight : rowElement.clientWidth - width;
  return { width, height, viewHeight, isRtl: style.direction === 'rtl', isPadded: spare > 1 };
}

/** Whether items stand in the same places in both. */
export const isSameRoom = (one: Box, other: Box): boolean =>
  isNear(one.width, other.width) &&
  isNear(one.viewHeight, other.viewHeight) &&
  one.isRtl === other.isRtl &&
  one.isPadded === other.isPadded;
