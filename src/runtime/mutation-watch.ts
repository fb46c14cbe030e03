import { ancestorsOf } from '../dom/elements.js';

/** How one carousel hears of changes. */
export interface MutationListener {
  /** The page has changed something in the container, or an attribute of an ancestor. */
  onMutation: (record: MutationRecord) => void;
  /** The parser has added to the container, which the browser may style at once. */
  onParsedItems: () => void;
  /** A carousel inside this one has written to the page. */
  onInnerWrite: () => void;
}

const byContainer = new Map<Node, MutationListener>();
const byAncestor = new WeakMap<Node, Set<MutationListener>>();
const beingParsed = new Set<Node>();

/** All carousels share these, so that what one of them writes is never mistaken by another for the page's doing. */
let observer: MutationObserver | undefined;
let parserObserver: MutationObserver | undefined;
let isWriting = false;

function deliver(records: MutationRecord[]): void {
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode)
      byContainer.get(node)?.onMutation(record);
    if (record.attributeName)
      for (const listener of byAncestor.get(record.target) ?? []) listener.onMutation(record);
  }
}

function deliverParsed(records: MutationRecord[]): void {
  for (const container of new Set(records.map(({ target }) => target)))
    if (beingParsed.has(container)) byContainer.get(container)?.onParsedItems();
}

/** Handles the changes that have not been delivered yet. */
export function deliverMutations(): void {
  if (observer && !isWriting) deliver(observer.takeRecords());
}

/** Hears of changes in a container, and to its ancestors' attributes. */
export class MutationWatch {
  private ancestors: Element[] = [];

  constructor(
    private readonly container: HTMLElement,
    private readonly listener: MutationListener,
  ) {}

  /** The parser would report every node that it adds, so until it is done the page's watcher asks for updates. */
  observe(isParsed: boolean): void {
    const { container } = this;
    byContainer.set(container, this.listener);
    observer ??= new MutationObserver(deliver);
    observer.observe(container, {
      subtree: true,
      attributeOldValue: true,
      childList: isParsed,
      characterData: isParsed,
    });
    this.followParser(!isParsed);
    this.followAncestors(ancestorsOf(container));
  }

  /** Makes writes of our own, which are no news. None of the page's code may run in them. */
  quietly(write: () => void): void {
    if (isWriting) return write();
    deliverMutations();
    isWriting = true;
    try {
      write();
    } finally {
      isWriting = false;
    }
    if (observer?.takeRecords().length)
      for (const ancestor of this.ancestors) byContainer.get(ancestor)?.onInnerWrite();
  }

  /** An observer cannot drop one node, so it goes on reporting this container, to nobody, until the last one stops. */
  stop(): void {
    byContainer.delete(this.container);
    this.followParser(false);
    this.followAncestors([]);
    if (!byContainer.size) observer?.disconnect();
  }

  private followParser(isFollowed: boolean): void {
    if (isFollowed) {
      beingParsed.add(this.container);
      parserObserver ??= new MutationObserver(deliverParsed);
      parserObserver.observe(this.container, { childList: true });
    } else if (beingParsed.delete(this.container) && !beingParsed.size) parserObserver?.disconnect();
  }

  private followAncestors(ancestors: Element[]): void {
    for (const ancestor of this.ancestors) byAncestor.get(ancestor)?.delete(this.listener);
    this.ancestors = ancestors;
    for (const ancestor of ancestors) {
      byAncestor.set(ancestor, (byAncestor.get(ancestor) ?? new Set()).add(this.listener));
      // Observing a container again would narrow what is heard of it.
      if (!byContainer.has(ancestor)) observer?.observe(ancestor, { attributeOldValue: true });
    }
  }
}
