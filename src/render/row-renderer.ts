import { all, isRendered, rootOf, when, words } from '../dom/elements.js';
import { COPY, type Marks, TRACES, createMarker, scrub } from '../dom/marks.js';
import { CELL, HOLDER, LIVE, ROW, mergeMarks } from './attributes.js';
import type { Contents } from './items.js';
import { LONG_LIST } from './list-sizes.js';
import { discardBoxes, probe, probeAhead } from './probe.js';
import type { Row } from './row.js';
import { adoptPageStyles } from './sheets.js';

/** The container and the row element: everything but the items themselves. */
export class RowRenderer {
  private readonly markHolders = createMarker();
  private readonly markCells = createMarker();
  private rowElement: HTMLElement;
  private containerMarks: Marks = { [LIVE]: '' };
  /** Absent while the page has its own layout. */
  private rowMarks?: Marks;
  /** The row element's `display`, with only our weak default on it. */
  private pageDisplay = 'grid';
  private isCutInMove = false;
  private hasWidthToFill = true;

  constructor(private readonly container: HTMLElement) {
    this.rowElement = container;
  }

  /** Readies the page for a search for items. What is not marked is hidden, so that a long list costs no layout. */
  prepareSearch(rowElement: HTMLElement, probesChildren: boolean): void {
    const { container } = this;
    adoptPageStyles(rootOf(container));
    for (const element of all(container, TRACES)) if (!element.parentElement?.closest(COPY)) scrub(element);
    const isNewAndLong =
      !rowElement.hasAttribute(HOLDER) && rowElement.querySelector(`:nth-child(${LONG_LIST})`);
    if (isNewAndLong) discardBoxes(rowElement);
    this.rowElement = rowElement;
    // The usual margins and padding from the first, or a theme's transition would animate the change to them.
    this.rowMarks ??= { [ROW]: 'fills', [HOLDER]: '' };
    this.write();
    probe(rowElement, probesChildren ? 'holder' : 'alone');
    if (probesChildren) probeAhead(rowElement);
  }

  /** Readies the page for `readDisplay` alone. */
  prepareDisplayCheck(): void {
    if (this.overridesDisplay) probe(this.rowElement, 'holder');
  }

  /** Reads how the page displays the row element, and tells whether that has changed. */
  readDisplay(): boolean {
    const before = this.pageDisplay;
    if (this.rowMarks) this.pageDisplay = getComputedStyle(this.rowElement).display;
    return this.pageDisplay !== before;
  }

  /** Call when the row measures no width. Tells whether the items, from now on, can give it one. */
  takeWidthFromItems(): boolean {
    // A parent that shrinks to fit has no width to fill.
    if (!this.hasWidthToFill || !this.rowMarks || !isRendered(this.rowElement)) return false;
    this.hasWidthToFill = false;
    return true;
  }

  /** `added` is what the features and the controls want on the two elements. */
  arrange(contents: Contents, row: Row, added: { container: Marks; row: Marks }): void {
    const { rowElement, wrappers, asides, asidesBefore } = contents;
    this.rowElement = rowElement;
    this.containerMarks = { [LIVE]: '', ...added.container };
    this.rowMarks = row.isLeftToPage ? undefined : mergeMarks(this.gridMarks(row, asidesBefore), added.row);
    this.write();

    const cells = new Map<HTMLElement, Marks>();
    if (!row.isLeftToPage) {
      for (const wrapper of wrappers) cells.set(wrapper, { [HOLDER]: 'wrapper' });
      for (const aside of asides) cells.set(aside, mergeMarks({ [CELL]: 'aside' }, row.marksOf?.(aside)));
    }
    this.markCells(cells);
  }

  /** A row that is not clipped at rest must be cut at its ends while items pass them. */
  setCutInMove(isCut: boolean): void {
    if (isCut === this.isCutInMove) return;
    this.isCutInMove = isCut;
    this.write();
  }

  release(): void {
    this.markCells();
    this.markHolders();
  }

  private get overridesDisplay(): boolean {
    return Boolean(this.rowMarks) && this.pageDisplay !== 'grid' && this.pageDisplay !== 'none';
  }

  private gridMarks(row: Row, asidesBefore: number): Marks {
    const tracks = [
      'auto '.repeat(asidesBefore),
      '[freighter-view]',
      row.itemTrack,
      row.extraTracks,
      '[freighter-end]',
    ];
    const state = words(
      when(this.overridesDisplay, 'forced'),
      when(row.fillsParent === true, 'fills'),
      when(this.hasWidthToFill, 'contained'),
      when(row.isClipped, 'clipped'),
      when(row.showsSlices, 'cut'),
    );
    return mergeMarks(
      {
        [ROW]: state,
        [HOLDER]: '',
        '--freighter-tracks': words(...tracks),
        '--freighter-direction': row.axis.x < 0 ? '-1' : '1',
      },
      row.rowMarks,
    );
  }

  private write(): void {
    const { container, rowElement, containerMarks, rowMarks } = this;
    const wanted = new Map([[container, { ...containerMarks }]]);
    if (rowMarks)
      wanted.set(
        rowElement,
        mergeMarks(wanted.get(rowElement), rowMarks, { [ROW]: when(this.isCutInMove, 'cut') }),
      );
    this.markHolders(wanted);
  }
}
