import type { Contents, Obstacle } from '../../render/items.js';
import type { Layout } from '../../runtime/plugin.js';

/** What `diagnosis` offers to `page`, which asks for it when it doubts its items. */
export interface GridJudge extends Layout {
  obstacleAmong: (contents: Contents, isStack: boolean) => Obstacle | undefined;
}
