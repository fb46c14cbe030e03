import type { Root } from '../dom/elements.js';

/** A behaviour that belongs to elements anywhere in the page, rather than to one carousel. */
export interface PageFeature {
  /** The elements that it wants to meet. */
  selector?: string;
  /** The attributes whose changes it must hear of. */
  attributes?: readonly string[];
  /** Called once for each document or shadow root that is watched. */
  watch?: (root: Root) => void;
  /** Such an element has appeared or changed. */
  meet?: (element: HTMLElement) => void;
  /** Those elements, or carousels, may have come, gone or changed. */
  onPageChange?: () => void;
}
