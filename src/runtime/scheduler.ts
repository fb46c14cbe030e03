import { isParsed } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import type { Engine } from './engine.js';
import { PHASES, type Phase } from './phases.js';
import { Update } from './update.js';

const waiting = new Set<Engine>();

/** How many rounds of updates one task may have, how many in a row that find nothing new, and for how many ms. */
const MOST_ROUNDS = 300;
const MOST_IDLE_ROUNDS = 8;
const LONGEST_RUN = 110;
/** However slow the page, a script may answer our update once and still be heard. */
const LEAST_ROUNDS_BEFORE_CUT = 2;
let rounds = 0;
let idleRounds = 0;
let runStartedAt = 0;
/** Whether these rounds began in a frame callback of ours, where the page can only be answering us. */
let isOwnTask = false;

/** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
function runPhase({ write, read }: Phase, update: Update): void {
  const { engine } = update;
  if (update.state !== 'running' || engine.signal.aborted) return;
  try {
    write?.(update);
    read?.(update);
  } catch (error) {
    warn(engine.container, `stopped. ${String(error)}`);
    engine.destroy();
  }
}

/** Runs the waiting updates phase by phase, so that fifty carousels cost one layout rather than fifty. */
export function flush(): void {
  let updates = [...waiting].map((engine) => new Update(engine));
  waiting.clear();
  while (updates.length) {
    for (const phase of PHASES) {
      phase.before?.();
      for (const update of updates) runPhase(phase, update);
    }
    if (updates.some(({ hasFoundNews }) => hasFoundNews)) idleRounds = 0;
    updates = updates.filter(({ state }) => state === 'restarted').map((update) => update.successor());
  }
}

/** If so, a change that is heard now may be a script's answer to ours. */
export const hasJustUpdated = (): boolean => rounds > 0;

function countAfresh(isOwn = false): void {
  rounds = idleRounds = 0;
  isOwnTask = isOwn;
}

function mayRunAgain(): boolean {
  const isOwed = rounds < (isOwnTask ? LEAST_ROUNDS_BEFORE_CUT : 1);
  const hasTime = performance.now() - runStartedAt < LONGEST_RUN;
  return isOwed || (hasTime && rounds < MOST_ROUNDS && idleRounds < MOST_IDLE_ROUNDS);
}

function cutOff(): void {
  for (const { container, tracker } of waiting) {
    const cause = tracker.hasHeardPage
      ? 'is changed by another script after every update'
      : 'does not settle';
    warn(container, `${cause}, so it is left as it is until the next change.`);
  }
  waiting.clear();
}

/**
 * A script may answer each of our changes with one of its own. After too many rounds, or too long, the next waits for a frame,
 * which ends any honest run of edits. If they start over from there, the script has the last word.
 */
function flushUnlessEndless(): void {
  if (!waiting.size) return;
  if (mayRunAgain()) {
    if (!rounds) {
      runStartedAt = performance.now();
      setTimeout(() => countAfresh());
    }
    rounds++;
    idleRounds++;
    flush();
  } else if (isOwnTask) cutOff();
  else
    requestAnimationFrame(() => {
      countAfresh(waiting.size > 0);
      flushUnlessEndless();
    });
}

/** Runs `work` after this task's changes. While the page is parsed, once before each paint is enough. */
export function soon(work: () => void): void {
  if (isParsed()) queueMicrotask(work);
  else requestAnimationFrame(work);
}

/** However often an update is asked for before it runs, it runs once. */
export function schedule(engine: Engine): void {
  if (!waiting.size) soon(flushUnlessEndless);
  waiting.add(engine);
}
