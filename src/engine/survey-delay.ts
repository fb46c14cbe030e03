import { hasJustUpdated } from './scheduler.js';

/** So that a scroll seldom shows a carousel before it has heard of coming near. */
const NEAR = { rootMargin: '50%' };
/** A run of changes has ended after this many ms without one. */
const LULL = 150;

/**
 * A survey is costly, and as they scroll, pages change a class on `body` or write a `data-*` there in every frame.
 * So one that only such a change calls for waits until the row is near the screen, and such a run has ended.
 */
export class SurveyDelay {
  private rowElement?: Element;
  private observer?: IntersectionObserver;
  private lullTimer?: number;
  private isFar = false;
  private isOwed = false;

  constructor(private readonly onDue: () => void) {}

  /** Call with no element where there is no survey. */
  follow(rowElement?: Element): void {
    if (rowElement === this.rowElement) return;
    this.observer?.disconnect();
    this.rowElement = rowElement;
    this.isFar = this.isOwed = false;
    if (!rowElement) return;
    this.observer = new IntersectionObserver((entries) => {
      this.isFar = !entries.at(-1)?.isIntersecting;
      if (!this.isFar) this.catchUp();
    }, NEAR);
    this.observer.observe(rowElement);
  }

  /** Hears of a change, and tells whether the survey waits. */
  postpones(mayRecur: boolean): boolean {
    if (!this.rowElement) return false;
    // A script that answers each update must meet the scheduler's limit, which a wait would get round.
    const mayBeInRun = mayRecur && !hasJustUpdated();
    const waits = this.isFar || (mayBeInRun && this.lullTimer !== undefined);
    if (mayBeInRun) this.awaitLull();
    this.isOwed ||= waits;
    return waits;
  }

  catchUp(): void {
    if (this.isOwed) this.onDue();
    this.isOwed = false;
  }

  private awaitLull(): void {
    clearTimeout(this.lullTimer);
    this.lullTimer = setTimeout(() => {
      this.lullTimer = undefined;
      if (!this.isFar) this.catchUp();
    }, LULL);
  }
}
