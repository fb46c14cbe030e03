/** How many rounds of updates one task may have, how many in a row that find nothing new, and for how many ms. */
const MOST_ROUNDS = 300;
const MOST_IDLE_ROUNDS = 8;
const LONGEST_RUN = 110;
/** However slow the page, a script may answer our update once, and carousels each other a few times. */
const LEAST_ROUNDS_WITH_SCRIPT = 2;
const LEAST_ROUNDS = 6;
/** An answer comes within this many microtasks. What comes later has a cause of its own. */
const LONGEST_SILENCE = 200;
/** How many updates in a row a script may ask for, each after yielding, that find nothing new. */
const MOST_IDLE_REQUESTS = 16;

/** Tells an endless exchange from a page that is only busy or slow. */
export class RoundCounter {
  /** In this task. */
  rounds = 0;
  private idleRounds = 0;
  private idleRequests = 0;
  private hasYielded = true;
  private startedAt?: number;
  /** The microtasks that are left for an answer to the last round of a trial. */
  private silenceLeft = 0;
  private isAlwaysAnswered = true;

  /** Whether each round, since one that we began in a frame of our own, has been set off by the one before. */
  get isOnTrial(): boolean {
    return this.silenceLeft > 0;
  }

  beginTrial(): void {
    this.reset();
    this.isAlwaysAnswered = true;
    this.silenceLeft = LONGEST_SILENCE;
    const countDown = (): void => {
      if (--this.silenceLeft > 0) queueMicrotask(countDown);
    };
    queueMicrotask(countDown);
  }

  noteNews(): void {
    this.idleRounds = this.idleRequests = 0;
  }

  /** Counts a round, if it may run. `isAnswer`: the page has made a change since the last one. */
  allowsRound(isAnswer: boolean): boolean {
    if (this.rounds) this.isAlwaysAnswered &&= isAnswer;
    const leastOnTrial = this.isAlwaysAnswered ? LEAST_ROUNDS_WITH_SCRIPT : LEAST_ROUNDS;
    const isWithinLimits = this.hasTime() && this.rounds < MOST_ROUNDS && this.idleRounds < MOST_IDLE_ROUNDS;
    if (!isWithinLimits && this.rounds >= (this.isOnTrial ? leastOnTrial : 1)) return false;
    this.rounds++;
    this.idleRounds++;
    if (this.isOnTrial) this.silenceLeft = LONGEST_SILENCE;
    return true;
  }

  /** The same for an update that a script asks for, which it might do in each of its answers. */
  allowsRequest(): boolean {
    if (this.hasYielded) {
      this.idleRequests++;
      this.hasYielded = false;
      queueMicrotask(() => (this.hasYielded = true));
    }
    return this.hasTime() || this.idleRequests <= MOST_IDLE_REQUESTS;
  }

  private hasTime(): boolean {
    if (this.startedAt === undefined) {
      this.startedAt = performance.now();
      setTimeout(() => this.reset());
    }
    return performance.now() - this.startedAt < LONGEST_RUN;
  }

  private reset(): void {
    this.rounds = 0;
    this.startedAt = undefined;
    this.noteNews();
  }
}
