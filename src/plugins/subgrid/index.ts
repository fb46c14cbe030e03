import { setForNow, when, words } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { isNear } from '../../model/numbers.js';
import { CELL, PROBE, ROW, mergeMarks } from '../../render/attributes.js';
import type { Contents } from '../../render/items.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import { withSubgrid } from '../sizing/index.js';
import styles from './subgrid.css';

/** What a card on a subgrid takes from the page's grid. */
interface Card {
  /** How many rows it shares with its neighbours, if any. */
  rows: number;
  /** The tracks, if it shares columns. */
  columns?: string;
  gaps: string;
}

/** Computed style lists a subgrid's lines, each in brackets. */
const trackCountIn = (template: string): number =>
  template.startsWith('subgrid') ? Math.max(1, template.split('[').length - 2) : 0;

function cardOf(item: HTMLElement, row: CSSStyleDeclaration): Card | undefined {
  const style = getComputedStyle(item);
  const rows = trackCountIn(style.gridTemplateRows);
  const columns = trackCountIn(style.gridTemplateColumns);
  if (!rows && !columns) return undefined;
  const gapOf = (name: 'rowGap' | 'columnGap', isShared: number): string =>
    isShared && style[name] === 'normal' ? row[name] : style[name];
  const widths = row.gridTemplateColumns.match(/[\d.]+(?=px)/g) ?? [];
  const tracks = widths.slice(0, columns).map((width) => `minmax(0,${width}fr)`);
  return {
    rows,
    columns: when(columns > 0, tracks.join(' ') || 'none'),
    gaps: `${gapOf('rowGap', rows)} ${gapOf('columnGap', columns)}`,
  };
}

/** Reads the first cards as the page places them, and puts our marks back. */
function readCards({ rowElement, items }: Contents): (Card | undefined)[] {
  const sample = items.slice(0, SHORT_LIST);
  const restorers = [
    setForNow(rowElement, PROBE, 'whole'),
    setForNow(rowElement, ROW),
    ...sample.map((item) => setForNow(item, CELL, 'unplaced')),
  ];
  const rowStyle = getComputedStyle(rowElement);
  const cards = sample.map((item) => cardOf(item, rowStyle));
  for (const restore of restorers) restore();
  return cards;
}

/** All cards share one cell, so the row gives that cell as many tracks as a card has parts. */
const layout: Layout = {
  styles: { page: styles },
  refineShape(shape, { container, contents, options }) {
    const cards = withSubgrid.has(container) ? readCards(contents) : [];
    const model = cards.findLast(Boolean);
    if (!model) return shape;
    const { lengthAt, ahead } = shape.track;
    const modelLength = lengthAt(cards.lastIndexOf(model));
    const hasGivenHeight =
      options.adaptiveHeight || options.hasExactHeight || options.resizingMethod === 'stretch-scale';
    // A card that is alone in the view has nothing to line up with.
    const sharedRows = hasGivenHeight || options.vertical || modelLength * 1.5 > ahead ? 0 : model.rows;

    function marksAt(index: number): Marks {
      const card = index < cards.length ? cards[index] : model;
      const isShared = sharedRows > 0 && card?.rows === sharedRows && isNear(lengthAt(index), modelLength, 2);
      return {
        [CELL]: words(
          when(Boolean(card), 'subgrid'),
          when(sharedRows > 0, 'spanning'),
          isShared ? 'shared-rows' : when(Boolean(card?.rows), 'own-rows'),
          when(Boolean(card?.columns), 'own-columns'),
        ),
        '--freighter-span': `${isShared ? sharedRows : sharedRows + 1}`,
        '--freighter-columns': card?.columns,
        '--freighter-gaps': card?.gaps,
      };
    }
    return {
      ...shape,
      // Any other item also spans the last track, which takes what it needs beyond the cards.
      itemTrack: sharedRows ? `${'auto '.repeat(sharedRows)}minmax(0,1fr)` : shape.itemTrack,
      marksOf: (element, index) =>
        mergeMarks(shape.marksOf?.(element, index), index === undefined ? undefined : marksAt(index)),
    };
  },
};

export const subgrid: Plugin = { name: 'subgrid', layouts: [layout] };
