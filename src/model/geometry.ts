import { MAX_VISIBLE, clamp } from './numbers.js';

export const RESIZING_METHODS = [
  'none',
  'stretch',
  'stretch-gap',
  'stretch-scale',
  'stretch-populate',
  'page',
] as const;
export type ResizingMethod = (typeof RESIZING_METHODS)[number];

/** What the author asked for, in px along the axis of travel. */
export interface Sizing {
  method: ResizingMethod;
  count: number;
  itemLength: number;
  spacing: number;
  /** Kept free at each end, for a gap and a neighbour. */
  reserve: number;
}

/** Where items of one size stand in a container of one length. */
export interface Geometry {
  count: number;
  itemLength: number;
  spacing: number;
  /** From the container's start to the first item's. Negative when the row is cut on both sides. */
  lead: number;
  /** From each end of the container to the view, where the row is narrower than the container. */
  margin: number;
}

/** Items never vanish altogether, so that a walk along the row always ends. */
export const LEAST_LENGTH = 0.1;

export const fillsWidth = (method: ResizingMethod): boolean =>
  method === 'stretch' || method === 'stretch-scale' || method === 'page';

export function geometryOf(
  { method, count, itemLength, spacing, reserve }: Sizing,
  length: number,
): Geometry {
  const room = length - 2 * reserve;
  if (fillsWidth(method)) {
    itemLength = Math.max(LEAST_LENGTH, (room + spacing) / count - spacing);
    return { count, itemLength, spacing, lead: reserve, margin: 0 };
  }
  if (method === 'stretch-populate') count = clamp(Math.floor(room / (itemLength + spacing)), 1, MAX_VISIBLE);

  const spare = room - count * itemLength;
  if (method === 'none') {
    const margin = Math.max(0, spare - (count - 1) * spacing) / 2;
    return { count, itemLength, spacing, lead: reserve + margin, margin };
  }
  // A lone item is centred, so its neighbours wait beyond the room on either side of it.
  spacing = count > 1 ? Math.max(spacing, spare / (count - 1)) : spacing + Math.max(0, spare / 2);
  return { count, itemLength, spacing, lead: reserve + (spare - (count - 1) * spacing) / 2, margin: 0 };
}
