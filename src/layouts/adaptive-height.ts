import type { Layout } from '../engine/layout.js';
import { CELL, mergeMarks } from '../view/attributes.js';
import styles from './adaptive-height.css';

/** The row is as high as the tallest item in view. The `heightInMotion` feature eases the change. */
export const adaptiveHeight: Layout = {
  styles: { page: styles },
  isUsed: (options) => options.adaptiveHeight,
  refineShape: (shape) => ({
    ...shape,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'adaptive' }),
  }),
};
