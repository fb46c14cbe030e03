import { windowOf } from '../../dom/elements.js';
import { mergeMarks } from '../../render/attributes.js';
import type { Placement, Row } from '../../render/row.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { distanceAt, stretchesOf } from '../shared/distances.js';

const OFFSET = '--freighter-offset';

/** Tells the browser that the property is a number, so that it has fractions on the way. Firefox before 128 cannot be told. */
function register({ CSS }: Window & typeof globalThis): void {
  try {
    CSS.registerProperty?.({ name: OFFSET, syntax: '<number>', inherits: true, initialValue: '0' });
  } catch {
    // It has been registered already.
  }
}

function withOffset(row: Row, placement: Placement): Placement {
  const { index, offset, looks = [], marks } = placement;
  const moments = stretchesOf(row, placement, 1).flat();
  const keyframes = moments.map(({ share, distance }): Keyframe => ({
    offset: share,
    [OFFSET]: String(distance),
  }));
  const atEnd = moments.at(-1)?.distance ?? distanceAt(row, index, offset);
  return {
    ...placement,
    looks: moments.length ? [...looks, keyframes] : looks,
    marks: mergeMarks(marks, { [OFFSET]: String(atEnd) }),
  };
}

const layout: Layout = {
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
