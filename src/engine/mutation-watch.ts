import { ancestorsOf } from '../dom/elements.js';

/** Hears of changes in a container, and to its ancestors' attributes. */
export class MutationWatch {
  private readonly observer: MutationObserver;
  private readonly parserObserver: MutationObserver;

  /** `onParsedItems` is called when the parser has added to the container, which the browser may style at once. */
  constructor(
    private readonly container: HTMLElement,
    private readonly onMutation: (record: MutationRecord) => void,
    onParsedItems: () => void,
  ) {
    this.observer = new MutationObserver((records) => records.forEach(onMutation));
    this.parserObserver = new MutationObserver(onParsedItems);
  }

  /** The parser would report every node that it adds, so until it is done the page's watcher asks for updates. */
  observeContainer(isParsed: boolean): void {
    const { container, observer, parserObserver } = this;
    observer.observe(container, {
      subtree: true,
      attributeOldValue: true,
      childList: isParsed,
      characterData: isParsed,
    });
    if (isParsed) parserObserver.disconnect();
    else parserObserver.observe(container, { childList: true });
  }

  observeAncestors(): void {
    for (const ancestor of ancestorsOf(this.container))
      this.observer.observe(ancestor, { attributeOldValue: true });
  }

  /** Handles the changes that have not been delivered yet. */
  catchUp(): void {
    this.observer.takeRecords().forEach(this.onMutation);
  }

  /** Makes writes of our own, which are no news. None of the page's code may run in them. */
  quietly(write: () => void): void {
    this.catchUp();
    write();
    this.observer.takeRecords();
  }

  stop(): void {
    this.observer.disconnect();
    this.parserObserver.disconnect();
  }
}
