import { contentSizes, outerSizes } from '../dom/shared-observers.js';
import { isNear } from '../model/numbers.js';
import type { Box } from '../render/box.js';
import type { Staleness } from './staleness.js';

const waiting: (() => void)[] = [];

/** Changing a size at once would make the browser report a resize loop. One callback for all costs one layout. */
function nextFrame(callback: () => void): void {
  if (!waiting.length) requestAnimationFrame(() => waiting.splice(0).forEach((each) => each()));
  waiting.push(callback);
}

/** Hears of changes in the size of the row, and of other elements that the row depends on. */
export class SizeWatch {
  private readonly hear = (entries: ResizeObserverEntry[]): void => {
    for (const entry of entries) this.note(entry);
    this.beforePaint();
  };
  private observed = new Map<Element, Staleness>();
  private rowElement?: Element;
  /** The row's size, so that a report of the same is passed over. */
  private known = { width: 0, height: 0 };

  /** `beforePaint` is called in the frame of the change, and may not alter any size that is observed. */
  constructor(
    private readonly onStale: (staleness: Staleness) => void,
    private readonly beforePaint: () => void,
  ) {}

  observeRow(rowElement: Element, known: Pick<Box, 'width' | 'height'>): void {
    this.known = known;
    if (rowElement === this.rowElement) return;
    if (this.rowElement) contentSizes.remove(this.rowElement, this.hear);
    contentSizes.add(rowElement, this.hear);
    this.rowElement = rowElement;
  }

  /** Replaces the other elements, each with what a change in its size makes stale. */
  observeOthers(wanted: Map<Element, Staleness>): void {
    if (this.rowElement) wanted.delete(this.rowElement);
    for (const element of this.observed.keys())
      if (!wanted.has(element)) outerSizes.remove(element, this.hear);
    for (const element of wanted.keys()) if (!this.observed.has(element)) outerSizes.add(element, this.hear);
    this.observed = wanted;
  }

  stop(): void {
    this.observeOthers(new Map());
    if (this.rowElement) contentSizes.remove(this.rowElement, this.hear);
  }

  private note({ target, contentRect: { width } }: ResizeObserverEntry): void {
    const staleness = this.observed.get(target);
    // An item with no width left may be one that the page now hides.
    if (target !== this.rowElement) this.report(staleness === 'list' && !width ? 'everything' : staleness);
    else if (!isNear(width, this.known.width)) this.report('width');
    else if (target.clientHeight !== this.known.height) this.report('height');
  }

  private report(staleness?: Staleness): void {
    if (staleness) nextFrame(() => this.onStale(staleness));
  }
}
