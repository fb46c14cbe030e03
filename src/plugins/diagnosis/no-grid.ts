// Tells a grid from a section that only has parts.
import { allFrom } from '../../dom/elements.js';
import type { Contents, Obstacle } from '../../render/items.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import { HEADING } from '../shared/find-grid.js';
import type { GridJudge } from '../shared/grid-judge.js';

const PICTURE = 'img,video';
/** With more children than this, a section is taken for a list, however they differ. */
const MOST_PARTS = 6;

/** The sorts of thing that it holds. Items of a grid have some of them in common. */
function sortsIn(item: HTMLElement): string[] {
  const sorts = [PICTURE, HEADING].filter((selector) => allFrom(item, selector).length);
  const [control] = allFrom(item, 'a,button');
  const isOnlyControl = control?.textContent.trim() === item.textContent.trim();
  return sorts.length ? sorts : [isOnlyControl ? 'control' : 'words'];
}

/** Why the children of an element, although they look alike from outside, are no items. */
function obstacleAmong({ items, asides }: Contents, isStack: boolean): Obstacle | undefined {
  const sample = items.slice(0, SHORT_LIST);
  const headings = sample.filter((item) => item.matches(HEADING));
  const isParagraph = (item: HTMLElement): boolean => item.matches('p') && !item.querySelector(PICTURE);
  const hasTitle = [...asides, ...headings].some((part) => part.matches(HEADING));
  const isProse = isStack && hasTitle && sample.filter(isParagraph).length * 2 >= sample.length;
  if (isProse) return 'no grid';
  if (headings.length && headings.length < sample.length) return 'several groups';
  if (items.length < 2 || items.length > MOST_PARTS) return undefined;

  const sorts = items.map(sortsIn).flat();
  const most = Math.max(...sorts.map((sort) => sorts.filter((other) => other === sort).length));
  const isMedley = isStack && new Set(sorts).size > 2 && most * 2 <= items.length;
  return most < 2 || isMedley ? 'no grid' : undefined;
}

export const judge: GridJudge = {
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  obstacleAmong,
};
