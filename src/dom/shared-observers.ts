// One observer of each kind serves every carousel, since the browser visits each observer in every frame.

/** A listener gets all of its entries of one frame at once, beginning with the present state of a new element. */
export interface SharedObserver<Entry> {
  add: (element: Element, listener: (entries: Entry[]) => void) => void;
  remove: (element: Element, listener: (entries: Entry[]) => void) => void;
}

function share<Entry extends { target: Element }>(
  create: (deliver: (entries: Entry[]) => void) => ResizeObserver | IntersectionObserver,
  options?: ResizeObserverOptions,
): SharedObserver<Entry> {
  type Listener = (entries: Entry[]) => void;
  const listeners = new Map<Element, Set<Listener>>();
  let observer: ReturnType<typeof create> | undefined;

  function deliver(entries: Entry[]): void {
    const batches = new Map<Listener, Entry[]>();
    for (const entry of entries)
      for (const listener of listeners.get(entry.target) ?? [])
        batches.set(listener, [...(batches.get(listener) ?? []), entry]);
    for (const [listener, batch] of batches) listener(batch);
  }

  return {
    add(element, listener) {
      observer ??= create(deliver);
      const others = listeners.get(element);
      // Only an element that is observed afresh has its present state reported.
      if (others) observer.unobserve(element);
      observer.observe(element, options);
      listeners.set(element, (others ?? new Set()).add(listener));
    },
    remove(element, listener) {
      const remaining = listeners.get(element);
      if (!remaining?.delete(listener) || remaining.size) return;
      listeners.delete(element);
      if (listeners.size) observer?.unobserve(element);
      else observer?.disconnect();
    },
  };
}

export const contentSizes = share<ResizeObserverEntry>((deliver) => new ResizeObserver(deliver));

export const outerSizes = share<ResizeObserverEntry>((deliver) => new ResizeObserver(deliver), {
  box: 'border-box',
});

export const onScreen = share<IntersectionObserverEntry>((deliver) => new IntersectionObserver(deliver));

/** Within half a screen, so that a scroll seldom shows an element before it has been reported. */
export const nearScreen = share<IntersectionObserverEntry>(
  (deliver) => new IntersectionObserver(deliver, { rootMargin: '50%' }),
);
