// The boxes drawn over the grids and carousels. They let the pointer through, so the page scrolls as it always does.
import { element } from './element.js';
import type { Entry } from './entries.js';
import { areaOf } from './grids.js';

export interface Outlines {
  element: HTMLElement;
  /** Marks the block under the pointer. */
  point(entry: Entry | undefined): void;
  /** Marks the containers that the panel is about. */
  choose(containers: Element[]): void;
}

export function createOutlines(entries: Entry[], signal: AbortSignal): Outlines {
  const outlines = entries.map((entry) => ({
    entry,
    box: element('div', { className: `outline ${entry.status}` }, element('span', {}, entry.label)),
  }));

  // Each frame, since a grid also moves when a picture loads or an animation runs, and no event says so.
  function follow(): void {
    if (signal.aborted) return;
    const measured = outlines.map(({ entry, box }) => ({ box, area: areaOf(entry.block) }));
    for (const { box, area } of measured) {
      box.hidden = !area.width;
      for (const side of ['left', 'top', 'width', 'height'] as const) box.style[side] = `${area[side]}px`;
    }
    requestAnimationFrame(follow);
  }
  follow();

  const mark = (className: string, isMarked: (entry: Entry) => boolean): void => {
    for (const { entry, box } of outlines) box.classList.toggle(className, isMarked(entry));
  };
  const layer = element('div', {}, ...outlines.map(({ box }) => box));
  layer.setAttribute('aria-hidden', 'true');
  return {
    element: layer,
    point: (pointed) => mark('pointed', (entry) => entry === pointed),
    choose: (containers) => mark('chosen', ({ block }) => containers.includes(block.container)),
  };
}
