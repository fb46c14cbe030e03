import { type Events, listen } from '../dom/events.js';
import { type Marker, createMarker } from '../dom/marks.js';

/** What a scope needs from its carousel. */
interface ScopeOwner {
  /** The container, and its controls where they stand beside it. */
  insides: HTMLElement[];
  /** Writes to the page without the carousel taking that for a change. */
  quietly: (write: () => void) => void;
  onFailure: (error: unknown) => void;
}

/** The life of one feature on one carousel. Whatever is set up through it ends with it. */
export class Scope {
  private readonly cleanUps: (() => void)[] = [];
  private hasEnded = false;
  private lifetime?: AbortController;

  constructor(private readonly owner: ScopeOwner) {}

  /** Made when it is first asked for, since a page may have a thousand scopes that need none. */
  get signal(): AbortSignal {
    this.lifetime ??= new AbortController();
    if (this.hasEnded) this.lifetime.abort();
    return this.lifetime.signal;
  }

  /** Runs some of the feature's code. If that throws, the feature is switched off. */
  attempt<Result>(work: () => Result): Result | undefined {
    if (this.hasEnded) return undefined;
    try {
      return work();
    } catch (error) {
      this.end();
      this.owner.onFailure(error);
      return undefined;
    }
  }

  listen<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    const guarded = (event: Event): void => this.attempt(() => listener(event as Events[Type]));
    listen(target, type, guarded, options);
    this.onEnd(() => target.removeEventListener(type, guarded, options));
  }

  /** Listens on the container and on its controls. */
  listenInside<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    for (const target of this.owner.insides) this.listen(target, type, listener, options);
  }

  /** For marks that depend on the feature's own state. Those that follow from the carousel's belong in its hooks. */
  createMarker(): Marker {
    let mark: Marker | undefined;
    const markQuietly: Marker = (wanted) => {
      if (wanted) mark ??= createMarker();
      if (mark) this.owner.quietly(() => mark?.(wanted));
    };
    this.onEnd(() => markQuietly());
    return markQuietly;
  }

  /** Gives a function that calls `onTime` after that many ms, in place of any earlier wait. With no delay, it only cancels. */
  createTimer(onTime: () => void): (delay?: number) => void {
    let timer: number | undefined;
    this.onEnd(() => clearTimeout(timer));
    return (delay) => {
      clearTimeout(timer);
      if (delay !== undefined) timer = setTimeout(() => this.attempt(onTime), delay);
    };
  }

  onEnd(cleanUp: () => void): void {
    if (this.hasEnded) cleanUp();
    else this.cleanUps.push(cleanUp);
  }

  end(): void {
    this.hasEnded = true;
    this.lifetime?.abort();
    for (const cleanUp of this.cleanUps.splice(0)) {
      try {
        cleanUp();
      } catch (error) {
        reportError(error);
      }
    }
  }
}
