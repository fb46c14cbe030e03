import { engines } from '../runtime/registry.js';

const widths = new WeakMap<Window, number>();

/** A media query can hide an item, or a container, without changing a row's size. One listener serves all. */
function noteResize({ currentTarget }: Event): void {
  const view = currentTarget as Window;
  const { innerWidth } = view;
  const staleness = innerWidth === widths.get(view) ? 'hiding' : 'width';
  widths.set(view, innerWidth);
  for (const { tracker } of engines.values()) tracker.note(staleness);
}

export const watchWindowSize = (view: Window): void => view.addEventListener('resize', noteResize);
