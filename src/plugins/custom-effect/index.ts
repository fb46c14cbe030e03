import { windowOf } from '../../dom/elements.js';
import { mergeMarks } from '../../render/attributes.js';
import type { Placement, Row } from '../../render/row.js';
import type { Layout } from '../../runtime/layout.js';
import type { Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { distanceAt, stretchesOf } from '../shared/distances.js';

const OFFSET = '--freighter-offset';
/** A property that is not registered jumps from one keyframe to the next, so it gets this many for each item passed. */
const FRAMES_IF_UNREGISTERED = 40;

/** Tells the browser that the property is a number, so that it has fractions on the way. Firefox before 128 cannot be told. */
function register({ CSS }: Window & typeof globalThis): void {
  try {
    CSS.registerProperty({ name: OFFSET, syntax: '<number>', inherits: true, initialValue: '0' });
  } catch {
    // It has been registered already, or cannot be.
  }
}

function withOffset(row: Row, placement: Placement): Placement {
  const { index, offset, path, looks = [], marks } = placement;
  const step = 'registerProperty' in CSS ? 1 : 1 / FRAMES_IF_UNREGISTERED;
  const keyframes = stretchesOf(row, placement, step)
    .flat()
    .map(({ share, distance }): Keyframe => ({ offset: share, [OFFSET]: String(distance) }));
  return {
    ...placement,
    looks: path ? [...looks, keyframes] : looks,
    marks: mergeMarks(marks, { [OFFSET]: String(distanceAt(row, index, offset)) }),
  };
}

const layout: Layout = {
  name: 'the custom effect',
  precedence: 'late',
  isUsed: ({ effect }) => effect === 'custom',
  refineShape(shape, { container }) {
    register(windowOf(container));
    return {
      ...shape,
      plan(row, ...move) {
        const planned = shape.plan(row, ...move);
        return { ...planned, placements: planned.placements.map((each) => withOffset(row, each)) };
      },
    };
  },
};

export const customEffect: Plugin = { name: 'customEffect', needs: [conflicts], layouts: [layout] };
