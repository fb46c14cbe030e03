import type { Marks } from '../../dom/marks.js';
import { LIVE, mergeMarks } from '../../render/attributes.js';
import type { Layout } from '../../runtime/plugin.js';

/** The custom properties by which a row tells its items their size. */
const ITEM_SIZES = ['--freighter-width', '--freighter-shape'];

/** A row that is itself an item would take its items' size for its own. So in a nested one they get that directly. */
export const sizesOnItems: Layout = {
  precedence: 'last',
  refineShape(shape, { container }) {
    if (!container.matches(`[${LIVE}] *`)) return shape;
    const rowMarks = { ...shape.rowMarks };
    const sizes: Marks = {};
    for (const name of ITEM_SIZES) {
      sizes[name] = rowMarks[name];
      delete rowMarks[name];
    }
    return { ...shape, rowMarks, itemMarks: mergeMarks(sizes, shape.itemMarks) };
  },
};
