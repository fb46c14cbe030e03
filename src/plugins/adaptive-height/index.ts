import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import styles from './adaptive-height.css';
import { heightInMotion } from './height-in-motion.js';

/** The row is as high as the tallest item in view. The `heightInMotion` feature eases the change. */
const layout: Layout = {
  precedence: 'late',
  styles: { page: styles },
  isUsed: (options) => options.adaptiveHeight,
  refineShape: (shape) => ({
    ...shape,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'adaptive' }),
  }),
};

export const adaptiveHeight: Plugin = {
  name: 'adaptiveHeight',
  layouts: [layout],
  features: [heightInMotion],
};
