import { type Motion, isOpenEnded, stretchOf } from '../../model/motion.js';

/** Whether the view neither rests on an item's edge nor is heading for one. */
export const isAdrift = (motion: Motion): boolean =>
  isOpenEnded(motion) || !Number.isInteger(stretchOf(motion)[1]);
