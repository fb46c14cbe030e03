import type { Layout } from '../engine/layout.js';
import { CELL, mergeMarks } from '../view/attributes.js';
import styles from './unclipped.css';

/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
export const unclipped: Layout = {
  styles: { page: styles },
  isUsed: (options) => !options.clip,
  refineShape: (shape, { box }) => ({
    ...shape,
    isClipped: false,
    clipsItems: shape.clipsItems || box.isPadded,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'unclipped' }),
  }),
};
