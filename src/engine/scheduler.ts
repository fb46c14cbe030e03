import { isParsed } from '../dom/elements.js';

/** Work in phases: it yields between writing to the page and reading from it. */
export type Job = () => Iterator<void>;

const waiting = new Set<Job>();

/** Runs the waiting jobs phase by phase, so that fifty carousels cost one layout rather than fifty. */
export function flush(): void {
  let running = [...waiting].map((job) => job());
  waiting.clear();
  while (running.length) running = running.filter((phases) => !phases.next().done);
}

/** Runs `check` after this task's changes. While the page is parsed, once before each paint is enough. */
export function soon(check: () => void): void {
  if (isParsed()) queueMicrotask(check);
  else requestAnimationFrame(check);
}

/** However often a job is asked for before it runs, it runs once. */
export function schedule(job: Job): void {
  if (!waiting.size) soon(flush);
  waiting.add(job);
}
