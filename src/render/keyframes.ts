import type { Placement, Row } from './row.js';

/** How far above the row an item is parked, in px, as in row.css. Nothing scrolls to reach it there. */
export const PARKING_DISTANCE = 500_000;
/** Room across the axis for a shadow, where an item is cut along it. */
const SHADOW_ROOM = '-99px';

/** The `clip-path` that cuts an item of this length and offset to the view. */
export function clipToView({ track, axis }: Row, length: number, offset: number): string {
  const before = `${-track.behind - offset}px`;
  const after = `${offset + length - track.ahead}px`;
  if (axis.y) return `inset(${before} ${SHADOW_ROOM} ${after})`;
  const [left, right] = axis.x > 0 ? [before, after] : [after, before];
  return `inset(${SHADOW_ROOM} ${right} ${SHADOW_ROOM} ${left})`;
}

/** An element already stands where it ends, so each keyframe shifts it back from there. */
export function travelOf(row: Row, placement: Placement): Keyframe[] | undefined {
  const { path, length, isLeaving } = placement;
  const standsAt = isLeaving ? -row.lead : placement.offset;
  const drop = isLeaving ? PARKING_DISTANCE : 0;
  return path?.map(({ share, offset }) => {
    const shift = offset - standsAt;
    const frame: Keyframe = {
      offset: share,
      translate: `${row.axis.x * shift}px ${row.axis.y * shift + drop}px`,
    };
    if (row.clipsItems) frame.clipPath = clipToView(row, length, offset);
    return frame;
  });
}
