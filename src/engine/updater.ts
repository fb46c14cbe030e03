import { MAX_ITEMS } from '../core/numbers.js';
import { isParsed } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import { emit } from '../events.js';
import { hasOwnWidths } from '../layouts/choose.js';
import { endProbes, isHidden } from '../view/probe.js';
import { LONG_LIST, SHORT_LIST } from '../view/state.js';
import type { Carousel } from './carousel.js';
import { stalenessAfter } from './relevance.js';
import { type Job, schedule } from './scheduler.js';

/** Keeps a carousel in step with the page. Changes only mark it dirty; it then reads the live page once. */
export interface Updater {
  /** Asks for an update. `isListEdit` if items have only come, gone or changed order. */
  invalidate: (isListEdit?: boolean) => void;
  /** Asks for an update if the parser may have added items that matter. */
  poll: () => void;
  /** Notes the changes that have not been delivered yet. */
  catchUp: () => void;
  /** Forgets them instead: call `catchUp`, write, then this, with none of the page's code in between. */
  skip: () => void;
  stop: () => void;
}

/** Whether the parser has gone past a node's end. */
const isComplete = (node: Node | null): boolean =>
  isParsed() || (node !== null && (node.nextSibling !== null || isComplete(node.parentNode)));

export function createUpdater(carousel: Carousel): Updater {
  const { container, frame, settings, stage, overlay, signal } = carousel;
  const observer = new MutationObserver((records) => records.forEach(note));
  // The browser may style what the parser adds before the next poll.
  const parserObserver = new MutationObserver(overlay.expectItems);
  let needsFullUpdate = true;
  let hasStaleCopies = false;
  let refused: { selector: string; items: Element[] } | undefined;

  function note(record: MutationRecord): void {
    const staleness = stalenessAfter(carousel, record);
    if (!staleness) return;
    if (record.attributeName && record.target === container) settings.noteWrite(record.attributeName);
    hasStaleCopies ||= stage.hasCopies && container.contains(record.target);
    updater.invalidate(staleness === 'list');
  }

  function* update(): Generator<void, void> {
    updater.catchUp();
    overlay.expectItems();
    const isFull = needsFullUpdate;
    if (isFull) settings.readPage(carousel.rules);
    const { items: selector = '' } = settings.given;
    // Looking again would have the browser lay out the whole of a refused list anew.
    needsFullUpdate =
      refused?.selector === selector && refused.items.every((item) => container.contains(item));
    if (needsFullUpdate) return;
    // A short, plain list seldom hides an item. Checking once they are displayed saves styling each of them twice.
    const isHopeful =
      !carousel.layout &&
      !selector &&
      container.childElementCount > 2 &&
      container.childElementCount <= SHORT_LIST;
    if (isFull) {
      frame.prepare(isHopeful);
      stage.distrustMarks();
      // An ancestor's attributes can change which way it runs, and what in it is hidden.
      for (let above = container.parentElement; above; above = above.parentElement)
        observer.observe(above, { attributes: true });
    }
    yield;

    const contents = frame.scan({ selector, isHopeful, unchanged: isFull ? undefined : carousel.items });
    const isRefused = contents.items.length > MAX_ITEMS;
    refused = isRefused ? { selector, items: contents.items } : undefined;
    carousel.contents = isRefused ? { ...contents, items: [] } : contents;
    yield;

    endProbes();
    if (hasStaleCopies) stage.dropCopies();
    hasStaleCopies = false;
    carousel.arrange();
    yield;

    if (isHopeful && (contents.wrappers.length || contents.items.some(isHidden))) {
      needsFullUpdate = true;
      yield;
      return yield* update();
    }
    const wasReady = carousel.isReady;
    const hasResized = frame.measure(carousel.options.vertical);
    overlay.measure();
    const isReady = (carousel.isReady ||= isComplete(
      overlay.sibling?.parentNode ? overlay.sibling : container,
    ));
    yield;

    if (hasResized || wasReady !== isReady || hasOwnWidths(carousel.options)) carousel.arrange(true);
    if (isRefused) {
      carousel.release();
      needsFullUpdate = true;
    }
    // The parser would report every node it adds, so until it is done the watcher asks for updates instead.
    if (!wasReady)
      observer.observe(container, {
        subtree: true,
        attributes: true,
        childList: isReady,
        characterData: isReady,
      });
    if (isReady) parserObserver.disconnect();
    else parserObserver.observe(container, { childList: true });
    updater.skip();
    yield;

    const { layout, options, items } = carousel;
    overlay.place(layout, frame.isRendered && !isRefused);
    if (isRefused) {
      const message = `has more than ${MAX_ITEMS} items, which is the limit. They are left as they are.`;
      warn(container, message);
      emit(container, 'error', { message });
    }
    if (isReady && items.length && layout.course.method !== options.wrappingMethod) {
      warn(container, 'has fewer items than fit in view, so wrap-smart acts as wrap-simple.');
    }
    carousel.finishUpdate();
  }

  /** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
  const job: Job = function* () {
    try {
      const phases = update();
      while (!signal.aborted && !phases.next().done) yield;
    } catch (error) {
      endProbes();
      warn(container, `stopped. ${String(error)}`);
      carousel.destroy();
    }
  };

  const updater: Updater = {
    invalidate(isListEdit) {
      needsFullUpdate ||= !isListEdit;
      schedule(job);
    },
    poll() {
      // Once a long list has filled its view, the rest can wait for the list's end.
      const { items, isReady, options } = carousel;
      const canWait = items.length > LONG_LIST && items.length > options.start + carousel.detail.visible;
      if (!isReady && (!canWait || isComplete(container))) schedule(job);
    },
    catchUp: () => observer.takeRecords().forEach(note),
    skip: () => observer.takeRecords(),
    stop() {
      observer.disconnect();
      parserObserver.disconnect();
    },
  };
  schedule(job);
  return updater;
}
