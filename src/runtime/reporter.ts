import { isParsed } from '../dom/elements.js';
import { sameValue } from '../options/compare.js';
import { type ViewDetail, emit } from './events.js';

/** Tells the page's scripts of the view, by events and promises. */
export class Reporter {
  private reported?: ViewDetail;
  private waitingForRest: (() => void)[] = [];

  constructor(private readonly container: HTMLElement) {}

  /** Sends `init` the first time, and afterwards `change` if there is one. */
  reportView(detail: ViewDetail): void {
    // Listeners anywhere in the page are in place once it is parsed.
    if (!isParsed() || sameValue(detail, this.reported)) return;
    const name = this.reported ? 'change' : 'init';
    this.reported = { ...detail };
    emit(this.container, name, detail);
  }

  nextRest(): Promise<void> {
    return new Promise((resolve) => this.waitingForRest.push(resolve));
  }

  resolveRest(): void {
    for (const resolve of this.waitingForRest.splice(0)) resolve();
  }
}
