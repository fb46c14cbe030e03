import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import { parkingLate } from '../shared/parking.js';
import styles from './unclipped.css';

/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
const layout: Layout = {
  precedence: 'late',
  styles: { page: styles },
  isUsed: (options) => !options.clip,
  refineShape: (shape, { box }) => ({
    ...shape,
    plan: parkingLate(shape.plan),
    isClipped: false,
    clipsItems: shape.clipsItems || box.isPadded,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'unclipped' }),
  }),
};

export const unclipped: Plugin = { name: 'unclipped', layouts: [layout] };
