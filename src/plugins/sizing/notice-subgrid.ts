import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../../runtime/missing-plugins.js';
import type { Feature } from '../../runtime/plugin.js';

/** The containers that have had cards on a subgrid. */
export const withSubgrid = new WeakSet<Element>();

function isOnSubgrid(item: Element): boolean {
  const { gridTemplateRows, gridTemplateColumns } = getComputedStyle(item);
  return (gridTemplateRows + gridTemplateColumns).includes('subgrid');
}

/** The first may be a lead card of another build. */
export const hasSubgrid = (items: readonly Element[]): boolean => items.slice(0, 2).some(isOnSubgrid);

/** In the one cell that items share, a subgrid's parts would lie on one another. Few pages have one, so a plugin sees to it. */
export const noticeSubgrid: Feature = {
  start: (carousel) => ({
    measure({ items, page, size }) {
      const { container, displayed } = carousel;
      if (!(items || page || size) || withSubgrid.has(container) || !hasSubgrid(displayed)) return;
      withSubgrid.add(container);
      if (isInstalled('subgrid')) carousel.requestUpdate();
      else askFor('subgrid', container, 'a subgrid');
    },
  }),
};
