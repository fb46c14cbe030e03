import {
  CONTROL,
  CONTROL_ATTRIBUTES,
  controls,
  listenForControls,
  rebindControls,
} from '../controls/controls.js';
import { TARGET } from '../controls/target.js';
import { type Root, all, isParsed, listen } from '../dom/elements.js';
import { COPY, TRACES, isLive, scrub } from '../dom/marks.js';
import { carousels } from '../engine/registry.js';
import { flush } from '../engine/scheduler.js';
import { OPTION_ATTRIBUTES } from '../options/names.js';
import { ASKING, MAIN_ATTRIBUTE } from '../options/written.js';
import { findChanged } from './changes.js';
import { dismissed, review, stopThoseThatLeft } from './lifecycle.js';
import { RULE, RULE_ATTRIBUTE, type Rules, readRules } from './rules.js';

/** What can change, on an ancestor, which way a carousel runs or what in it is hidden. */
const CONTEXT_ATTRIBUTES = ['class', 'id', 'dir', 'hidden'];
const WATCHED_ATTRIBUTES = [
  MAIN_ATTRIBUTE,
  RULE_ATTRIBUTE,
  TARGET,
  ...CONTEXT_ATTRIBUTES,
  ...CONTROL_ATTRIBUTES,
  ...OPTION_ATTRIBUTES,
];

/** Follows one document or shadow root. */
export interface Watcher {
  /** Whether it starts what the page asks for, or only looks after carousels made by script. */
  setStarting: (isStarting: boolean) => void;
  /** Handles the changes that have not been delivered yet. */
  catchUp: () => void;
}

export const watchers = new WeakMap<Node, Watcher>();

/** The ancestors of carousels, so that a change to any other element is dismissed at once. */
const ancestors = new WeakSet<Node>();

export function noteAncestors(container: Node): void {
  for (let node = container.parentNode; node; node = node.parentNode) ancestors.add(node);
}

function createWatcher(root: Root): Watcher {
  const observer = new MutationObserver(handle);
  let rules: Rules | undefined;
  let relevant = '';
  let seesNodes = false;

  function visit(element: HTMLElement, isPoll?: boolean): void {
    const copy = element.closest<HTMLElement>(COPY);
    if (copy && isLive(copy)) return;
    scrub(element);
    if (!root.contains(element)) return;
    if (element.matches(CONTROL) && !controls.has(element)) controls.set(element, undefined);
    review(element, rules, isPoll);
    if (carousels.has(element)) noteAncestors(element);
  }

  function scanAll(isPoll?: boolean): void {
    rules &&= readRules(root);
    relevant = [ASKING, RULE, CONTROL, TRACES, ...(rules?.values() ?? [])].join();
    for (const element of all(root, relevant)) visit(element, isPoll);
    stopThoseThatLeft();
    rebindControls();
  }

  function handle(records: MutationRecord[]): void {
    const elements = new Set<Node>();
    const subtrees = new Set<Node>();
    let mayRebind = false;
    for (const record of records) {
      const { target, attributeName } = record;
      if (attributeName) {
        if (attributeName === MAIN_ATTRIBUTE) dismissed.delete(target);
        // A rule's selector may depend on an ancestor's class.
        (ancestors.has(target) || rules?.size ? subtrees : elements).add(target);
        mayRebind ||= attributeName === TARGET || controls.has(target);
      } else {
        for (const added of record.addedNodes) if (added instanceof Element) subtrees.add(added);
        // The controls beside a list must stay beside it.
        if (carousels.get(record.previousSibling)?.overlay.sibling)
          elements.add(record.previousSibling as Node);
        mayRebind ||= record.removedNodes.length > 0;
      }
    }

    const found = findChanged(root, relevant, elements, subtrees);
    if (
      rules &&
      (found.some((element) => element.matches(RULE)) ||
        [...rules.keys()].some((rule) => !rule.isConnected || !rule.matches(RULE)))
    )
      return scanAll();
    for (const element of found) visit(element);
    if (mayRebind) stopThoseThatLeft();
    if (mayRebind || found.length) rebindControls();
  }

  /** The parser would report every node it adds. Until it is done, one look before each paint costs far less. */
  function observe(): void {
    seesNodes = isParsed();
    observer.observe(root, { subtree: true, childList: seesNodes, attributeFilter: WATCHED_ATTRIBUTES });
  }

  function catchUp(): void {
    handle(observer.takeRecords());
    if (seesNodes) return flush();
    observe();
    scanAll(true);
    flush();
    if (seesNodes) for (const carousel of carousels.values()) carousel.report();
  }

  function pollWhileParsing(): void {
    if (seesNodes) return;
    requestAnimationFrame(() => {
      catchUp();
      pollWhileParsing();
    });
  }

  function updateAll(): void {
    for (const carousel of carousels.values()) carousel.updater.invalidate();
  }

  observe();
  scanAll(true);
  pollWhileParsing();
  if (!seesNodes) listen(document, 'DOMContentLoaded', catchUp);
  listenForControls(root);
  // A late stylesheet or a `:checked` selector can hide items with no change to the page's nodes.
  listen(
    root,
    'load',
    (event) => (event.target as Element).matches?.('link,style') && updateAll(),
    undefined,
    true,
  );
  listen(root, 'change', updateAll);

  return {
    catchUp,
    setStarting(isStarting) {
      rules = isStarting ? new Map() : undefined;
      scanAll();
    },
  };
}

export function watcherOf(root: Root): Watcher {
  if (!watchers.has(root)) watchers.set(root, createWatcher(root));
  return watchers.get(root) as Watcher;
}
