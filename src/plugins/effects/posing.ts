// Gives each item of a plan its pose: as marks at rest, and as keyframes in a motion.
import { when, words } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { type Motion, stretchOf } from '../../model/motion.js';
import { clamp } from '../../model/numbers.js';
import type { Track } from '../../model/track.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import { type Placement, type Row, restingPlace } from '../../render/row.js';
import { currentAt, distanceAt, offsetAt, stretchesOf } from '../shared/distances.js';
import type { Effect, Reach, Room } from './effect.js';
import { levelAt, levelsAlong } from './levels.js';
import { PLAIN, type Pose, clipOf, poseBetween, transformOf, turnOf } from './pose.js';

/** An effect with no reach of its own draws items into the view from at most this much further out. */
const MOST_DRAWN_IN = 0.25;

/** Poses the items of one plan. */
export class Poser {
  private readonly room: Room;
  private readonly reach: Reach;
  /** In px, from the view's start. */
  private readonly viewMiddle: number;

  constructor(
    private readonly effect: Effect,
    private readonly row: Row,
  ) {
    const { track, course } = row;
    this.viewMiddle = (track.ahead - track.behind) / 2;
    this.room = {
      // The reach must not change from one item to the next, so it goes by the first.
      length: track.lengthAt(0),
      spacing: track.spacing,
      half: (track.ahead + track.behind) / 2,
      ringSize: course.isRing ? course.total : Infinity,
    };
    this.reach = effect.reachIn?.(this.room) ?? [Infinity, Infinity];
  }

  /** The track of a plain row that would show the same items, at both ends of a motion. */
  widenedTrack(motion: Motion): Track {
    const { row } = this;
    const { track } = row;
    if (!this.effect.reachIn) {
      const more = this.room.half * MOST_DRAWN_IN;
      return { ...track, behind: track.behind + more, ahead: track.ahead + more };
    }
    const [before, after] = this.reach;
    const currents = stretchOf(motion).map((place) =>
      Math.round(currentAt((slot) => restingPlace(row, slot), place)),
    );
    const firsts = currents.map((slot) => slot - Math.trunc(before));
    const lasts = currents.map((slot) => slot + Math.trunc(after));
    return {
      ...track,
      behind: Math.max(...firsts.map((slot) => -offsetAt(row, slot, -before) - track.lengthAt(slot))),
      ahead: Math.max(...lasts.map((slot) => offsetAt(row, slot, after))),
    };
  }

  /** Gives nothing for an item that cannot be seen. The current one stays plain, so `position: fixed` works in it. */
  atRest(placement: Placement): Placement[] {
    const distance = distanceAt(this.row, placement.index, placement.offset);
    const pose = this.poseAt(placement, distance);
    if (!pose.opacity && !placement.isVisible) return [];
    const { transform, filter, opacity, clipPath } = this.styleOf(placement, pose);
    const look: Marks = {
      [CELL]: words('posed', when(Boolean(clipPath), 'slice')),
      '--freighter-pose': transform,
      '--freighter-shade': filter,
      '--freighter-opacity': opacity,
      '--freighter-slice': clipPath,
      '--freighter-depth': String(levelAt(this.effect.onTop, distance)),
    };
    return [distance ? { ...placement, marks: mergeMarks(placement.marks, look) } : placement];
  }

  /** The poses take the place of its path. */
  inMotion(placement: Placement): Placement {
    const { step, onTop } = this.effect;
    const stretches = stretchesOf(this.row, placement, step, Math.max(...this.reach));
    const poses = stretches.flat().map(({ share, distance }): Keyframe => ({
      offset: share,
      ...this.styleOf(placement, this.poseAt(placement, distance)),
    }));
    const levels = onTop ? stretches.flatMap((stretch) => levelsAlong(onTop, stretch)) : [];
    const level = levels[0]?.zIndex ?? 0;
    const changesLevel = levels.some(({ zIndex }) => zIndex !== level);
    return {
      ...placement,
      isLeaving: false,
      path: undefined,
      // No compositor animates `z-index`.
      looks: changesLevel ? [poses, levels] : [poses],
      marks: mergeMarks(placement.marks, { [CELL]: 'posing', '--freighter-depth': String(level) }),
    };
  }

  private poseAt(placement: Placement, distance: number): Pose {
    const { step } = this.effect;
    const [before, after] = this.reach;
    const within = clamp(distance, -before - 1, after + 1);
    const nearest = Math.floor(within / step) * step;
    const pose = this.poseAtStep(placement, nearest);
    return within === nearest
      ? pose
      : poseBetween(pose, this.poseAtStep(placement, nearest + step), (within - nearest) / step);
  }

  private poseAtStep({ index, length }: Placement, distance: number): Pose {
    const { row, effect } = this;
    const middle = offsetAt(row, index, distance) + length / 2 - this.viewMiddle;
    const room = { ...this.room, length: row.track.lengthAt(Math.round(index - distance)) };
    return { ...PLAIN, ...effect.poseOf({ distance, length, middle }, room, this.reach) };
  }

  private styleOf({ offset, length }: Placement, pose: Pose): Record<string, string> {
    const { axis, clipsItems } = this.row;
    const flat = transformOf(pose, offset + length / 2 - this.viewMiddle, axis);
    return {
      transform: this.effect.turns ? `${flat} ${turnOf(pose, length, axis)}` : flat,
      ...(this.effect.onTop && { filter: `brightness(${pose.brightness})`, opacity: String(pose.opacity) }),
      ...(clipsItems && { clipPath: clipOf(pose, length, this.room.half, axis) }),
    };
  }
}
