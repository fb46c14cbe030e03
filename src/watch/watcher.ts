import {
  CONTROL,
  CONTROL_ATTRIBUTES,
  controls,
  listenForControls,
  rebindControls,
} from '../controls/controls.js';
import { TARGET } from '../controls/target.js';
import { type Root, all, isElement, isParsed, listen, rootOf } from '../dom/elements.js';
import { COPY, TRACES, isLive, scrub } from '../dom/marks.js';
import { carousels } from '../engine/registry.js';
import { flush } from '../engine/scheduler.js';
import { OPTION_ATTRIBUTES } from '../options/names.js';
import { ASKING, MAIN_ATTRIBUTE } from '../options/written.js';
import { ROW } from '../view/state.js';
import { findChanged } from './changes.js';
import { dismissed, review, stopThoseThatLeft, takeReturned } from './lifecycle.js';
import { RULE, RULE_ATTRIBUTE, type Rules, readRules } from './rules.js';

const WATCHED_ATTRIBUTES = [
  MAIN_ATTRIBUTE,
  RULE_ATTRIBUTE,
  TARGET,
  'class',
  'id',
  ...CONTROL_ATTRIBUTES,
  ...OPTION_ATTRIBUTES,
];

/** Follows one document or shadow root. */
export interface Watcher {
  /** Whether it starts what the page asks for, or only looks after carousels made by script. */
  setStarting: (isStarting: boolean) => void;
  /** Handles the changes that have not been delivered yet. */
  catchUp: () => void;
  scanAll: () => void;
}

export const watchers = new WeakMap<Node, Watcher>();

const isStylesheet = (node: unknown): boolean => /^(link|style)$/.test((node as Element).localName);

function updateAll(): void {
  for (const carousel of carousels.values()) carousel.updater.invalidate();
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
  }

  function scanAll(isPoll?: boolean): void {
    rules &&= readRules(root);
    const asking = [ASKING, RULE, CONTROL, `[${ROW}]`, ...(rules?.values() ?? [])].join();
    relevant = `${asking},${TRACES}`;
    for (const element of all(root, TRACES)) if (!isLive(element)) visit(element, isPoll);
    for (const element of all(root, asking)) visit(element, isPoll);
    stopThoseThatLeft();
    rebindControls();
  }

  function handle(records: MutationRecord[]): void {
    if (!records.length) return;
    const elements = new Set<Node>();
    const subtrees = new Set<Node>();
    let mayRebind = false;
    for (const record of records) {
      const { target, attributeName } = record;
      if (attributeName) {
        if (attributeName === MAIN_ATTRIBUTE) dismissed.delete(target);
        // A rule's selector may depend on an ancestor's class.
        (rules?.size ? subtrees : elements).add(target);
        mayRebind ||= attributeName === TARGET || controls.has(target);
      } else {
        for (const added of record.addedNodes) if (isElement(added)) subtrees.add(added);
        // The controls beside a list must stay beside it.
        if (carousels.get(record.previousSibling)?.overlay.sibling)
          elements.add(record.previousSibling as Node);
        for (const removed of record.removedNodes) {
          mayRebind = true;
          if (isStylesheet(removed)) updateAll();
        }
      }
    }

    for (const container of takeReturned()) watchers.get(rootOf(container))?.scanAll();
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
      // Asked for first, it runs before any update, which would lay out the containers that have not started.
      pollWhileParsing();
      catchUp();
    });
  }

  observe();
  scanAll(true);
  pollWhileParsing();
  if (!seesNodes) listen(document, 'DOMContentLoaded', catchUp);
  listenForControls(root);
  // A late stylesheet or a `:checked` selector can hide items with no change to the page's nodes.
  listen(root, 'load', (event) => isStylesheet(event.target) && updateAll(), undefined, true);
  listen(root, 'change', updateAll);

  return {
    catchUp,
    scanAll,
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
