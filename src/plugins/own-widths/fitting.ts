import { MAX_VISIBLE } from '../../model/numbers.js';
import { type Track, pitchAt } from '../../model/track.js';

/** How many whole items fit in `room`, counting from `slot` in `direction`, and the px left over. */
export function fitting(track: Track, slot: number, direction: number, room: number): [number, number] {
  let count = 0;
  let spare = room + track.spacing;
  // Browsers round each width, so a row that fits can measure a little over.
  while (!count || (count < MAX_VISIBLE && spare + 1 > pitchAt(track, slot))) {
    spare -= pitchAt(track, slot);
    slot += direction;
    count++;
  }
  return [count, Math.max(0, spare)];
}
