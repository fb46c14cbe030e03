// The boxes drawn over the grids. They let the pointer through, so the page scrolls as it always does.
import { counted, element } from './element.js';
import { type Grid, areaOf } from './grids.js';

export interface Outlines {
  element: HTMLElement;
  /** Marks the grid under the pointer. */
  point(grid: Grid | undefined): void;
  /** Marks the containers that the rule matches. */
  choose(containers: Element[]): void;
}

export function createOutlines(grids: Grid[], signal: AbortSignal): Outlines {
  const outlines = grids.map((grid, index) => {
    const label = element('span', {}, `${index + 1} · ${counted(grid.cards.length, 'item')}`);
    return { grid, box: element('div', { className: 'outline' }, label) };
  });

  // Each frame, since a grid also moves when a picture loads or an animation runs, and no event says so.
  function follow(): void {
    if (signal.aborted) return;
    const measured = outlines.map(({ grid, box }) => ({ box, area: areaOf(grid) }));
    for (const { box, area } of measured) {
      box.hidden = !area.width;
      for (const side of ['left', 'top', 'width', 'height'] as const) box.style[side] = `${area[side]}px`;
    }
    requestAnimationFrame(follow);
  }
  follow();

  const mark = (className: string, isMarked: (grid: Grid) => boolean): void => {
    for (const { grid, box } of outlines) box.classList.toggle(className, isMarked(grid));
  };
  const layer = element('div', {}, ...outlines.map(({ box }) => box));
  layer.setAttribute('aria-hidden', 'true');
  return {
    element: layer,
    point: (pointed) => mark('pointed', (grid) => grid === pointed),
    choose: (containers) => mark('chosen', ({ container }) => containers.includes(container)),
  };
}
