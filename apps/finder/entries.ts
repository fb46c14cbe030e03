// The numbered list of what the finder has found, which the outlines and the panel share.
import type { Carousel, Findings } from './carousels.js';
import { counted, shortened } from './element.js';
import type { Grid } from './grids.js';

export type Entry = {
  /** On its outline. */
  label: string;
  /** On its button. */
  title: string;
} & ({ status: 'grid'; block: Grid } | { status: 'working' | 'faulty'; block: Carousel });

const LONGEST_HEADING = 28;

/** The carousels come first. */
export function entriesOf({ carousels, grids }: Findings): Entry[] {
  const ofCarousels = carousels.map((block, index): Entry => {
    const isFaulty = block.notes.some(({ isProblem }) => isProblem);
    return {
      block,
      status: isFaulty ? 'faulty' : 'working',
      label: `${index + 1} · Carousel${isFaulty ? ' with a problem' : ''}`,
      title: `${isFaulty ? '⚠ ' : ''}${index + 1} · ${shortened(block.heading, LONGEST_HEADING) || 'Carousel'}`,
    };
  });
  const ofGrids = grids.map((block, index): Entry => {
    const number = carousels.length + index + 1;
    const size = counted(block.cards.length, 'item');
    return {
      block,
      status: 'grid',
      label: `${number} · ${size}`,
      title: `${number} · ${shortened(block.heading, LONGEST_HEADING) || size}`,
    };
  });
  return [...ofCarousels, ...ofGrids];
}
