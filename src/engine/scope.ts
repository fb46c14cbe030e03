import { type Events, listen, onAbort } from '../dom/events.js';
import { type Marker, createMarker } from '../dom/marks.js';

/** What a scope needs from its carousel. */
export interface ScopeOwner {
  /** The container, and its controls where they stand beside it. */
  insides: HTMLElement[];
  /** Writes to the page without the carousel taking that for a change. */
  quietly: (write: () => void) => void;
  onFailure: (error: unknown) => void;
}

/** The life of one feature on one carousel. Whatever is set up through it ends with it. */
export class Scope {
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;

  constructor(private readonly owner: ScopeOwner) {}

  /** Runs some of the feature's code. If that throws, the feature is switched off. */
  attempt<Result>(work: () => Result): Result | undefined {
    if (this.signal.aborted) return undefined;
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
    listen(target, type, (event) => this.attempt(() => listener(event)), { ...options, signal: this.signal });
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
    const mark = createMarker();
    const markQuietly: Marker = (wanted) => this.owner.quietly(() => mark(wanted));
    this.onEnd(() => markQuietly());
    return markQuietly;
  }

  onEnd(cleanUp: () => void): void {
    onAbort(this.signal, cleanUp);
  }

  end(): void {
    this.lifetime.abort();
  }
}
