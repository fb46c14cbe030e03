/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
export const GESTURE_GAP = 200;
/** In px. */
const LEAST_TRAVEL = 15;
/** In ms. Events that come later than this have been added together. */
const FRAME = 16;
/** So many events in a row that are no faster mean that it coasts, and then so many faster ones a new stroke. */
const COASTING_EVENTS = 5;
const PUSHING_EVENTS = 2;

/** Reads a run of wheel events. For each stroke it gives its direction once, and otherwise 0. */
export function createStrokeReader(): (onward: number, event: WheelEvent) => number {
  let lastTime = -Infinity;
  let lastSpeed = 0;
  let travel = 0;
  let rises = 0;
  let falls = 0;
  /** The lowest speed since the stroke began to coast. */
  let lowest = Infinity;

  return (onward, { timeStamp, deltaMode }) => {
    const wait = timeStamp - lastTime;
    const speed = Math.abs(onward) / (wait > GESTURE_GAP ? 1 : Math.max(1, Math.round(wait / FRAME)));
    rises = speed > lastSpeed ? rises + 1 : 0;
    falls = rises ? 0 : falls + 1;
    if (falls >= COASTING_EVENTS) lowest = Math.min(lowest, speed);
    lastTime = timeStamp;
    lastSpeed = speed;

    const isPush = rises >= PUSHING_EVENTS && speed > 2 * lowest + LEAST_TRAVEL;
    const isTurn = onward * travel < 0 && Math.abs(onward) >= LEAST_TRAVEL;
    if (isPush || isTurn || wait > GESTURE_GAP) {
      travel = falls = 0;
      lowest = Infinity;
    }
    if (Math.abs(travel) >= LEAST_TRAVEL) return 0;
    travel += deltaMode ? onward * LEAST_TRAVEL : onward;
    return Math.abs(travel) >= LEAST_TRAVEL ? Math.sign(travel) : 0;
  };
}
