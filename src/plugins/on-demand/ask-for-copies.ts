import { slotsInView } from '../../model/track.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../../runtime/missing-plugins.js';
import type { Layout } from '../../runtime/plugin.js';

/** Asks for the copies' code when a plan has a copy, or ahead of that, when every item of a ring is in view. */
export const askForCopies: Layout = {
  precedence: 'last',
  isUsed: () => !isInstalled('copies'),
  refineShape: (shape, { container, canMeasure }) => ({
    ...shape,
    plan(row, motion, destination) {
      const plan = shape.plan(row, motion, destination);
      const [first, last] = slotsInView(row.track, destination.slot);
      const isShortRing = row.course.isRing && row.course.total <= last - first + 1;
      if (canMeasure && (isShortRing || plan.placements.some(({ lap }) => lap))) askFor('copies', container);
      return plan;
    },
  }),
};
