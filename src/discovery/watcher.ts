import { type Root, all, isParsed, rootOf, windowOf } from '../dom/elements.js';
import { listen } from '../dom/events.js';
import { COPY, TRACES, isLive, scrub } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import { OPTION_ATTRIBUTES } from '../options/attributes.js';
import { ASKING, MAIN_ATTRIBUTE } from '../options/written.js';
import { LIVE } from '../render/attributes.js';
import { installed } from '../runtime/installed.js';
import { requestsByAttribute } from '../runtime/missing-plugins.js';
import type { PageFeature } from '../runtime/page-feature.js';
import { engines } from '../runtime/registry.js';
import { flush } from '../runtime/scheduler.js';
import { findAmong, findWithin, isStylesheet, sortRecords } from './changes.js';
import { type Occasion, dismissed, review, stopThoseThatLeft, takeReturned } from './lifecycle.js';
import { RULE, RULE_ATTRIBUTE, type Rules, readRules } from './rules.js';
import { watchWindowSize } from './window-size.js';

const WATCHED_ATTRIBUTES = [MAIN_ATTRIBUTE, RULE_ATTRIBUTE, 'class', 'id', ...OPTION_ATTRIBUTES];

export const watchers = new WeakMap<Node, Watcher>();
/** The same, to go through. A shadow root that has left the page must still be freed. */
const everyWatcher = new Set<WeakRef<Watcher>>();

function warnOfSelector(rule: Element, text: string): void {
  warn(rule, `${RULE_ATTRIBUTE}="${text}" is not valid. Use a valid CSS selector.`);
}

function noteRestyling(): void {
  for (const { tracker } of engines.values()) tracker.note('styles');
}

function noteFieldChange(): void {
  for (const { tracker } of engines.values()) tracker.noteSurroundings(false);
}

/** Follows one document or shadow root, and starts and stops its carousels. */
export class Watcher {
  private readonly observer = new MutationObserver((records) => this.handle(records));
  private pageFeatures: PageFeature[] = [];
  private featureAttributes: string[] = [];
  /** Absent while it only looks after carousels made by script. */
  private rules?: Rules;
  /** Selects what may be, or ask for, a carousel or a control. */
  private candidates = '';
  private seesNodes = false;

  constructor(private readonly root: Root) {
    this.followPlugins();
    this.pollWhileParsing();
    if (!this.seesNodes) listen(document, 'DOMContentLoaded', () => this.catchUp());

    // A late stylesheet or a `:checked` selector can hide items with no change to the page's nodes.
    const noteStylesheet = ({ target }: Event): void => {
      if (isStylesheet(target)) noteRestyling();
    };
    listen(root, 'load', noteStylesheet, { capture: true });
    listen(root, 'change', noteFieldChange);
    watchWindowSize(windowOf(root));
  }

  /** Starts the page features that are new. */
  followPlugins(): void {
    const before = this.pageFeatures;
    this.pageFeatures = [
      ...installed.plugins.flatMap(({ pageFeatures }) => pageFeatures ?? []),
      ...requestsByAttribute(),
    ];
    this.featureAttributes = this.pageFeatures.flatMap(({ attributes }) => attributes ?? []);
    this.callFeatures((feature) => before.includes(feature) || feature.watch?.(this.root));
    // Once the page is parsed, `catchUp` has more to do than this.
    this.observe(before.length ? this.seesNodes : isParsed());
    this.scanAll('poll');
  }

  /** Whether it starts what the page asks for. */
  setStarting(isStarting: boolean): void {
    this.rules = isStarting ? new Map() : undefined;
    this.scanAll('placed');
  }

  /** Handles the changes that have not been delivered yet. */
  catchUp(): void {
    this.handle(this.observer.takeRecords());
    if (this.seesNodes) return flush();
    this.observe(isParsed());
    this.scanAll('poll');
    flush();
    if (this.seesNodes) for (const engine of engines.values()) engine.report();
  }

  private scanAll(occasion: Occasion): void {
    const { root } = this;
    this.rules &&= readRules(root, warnOfSelector);
    const featureSelectors = this.pageFeatures.flatMap(({ selector }) => selector ?? []);
    this.candidates = [
      ASKING,
      RULE,
      `[${LIVE}]`,
      ...featureSelectors,
      ...(this.rules?.values() ?? []),
    ].join();
    for (const element of all(root, TRACES)) if (!isLive(element)) this.visit(element, occasion);
    for (const element of all(root, this.candidates)) this.visit(element, occasion);
    this.reviewWaiting();
    stopThoseThatLeft();
    this.callFeatures(({ onPageChange }) => onPageChange?.());
  }

  private visit(element: HTMLElement, occasion: Occasion): void {
    const copy = element.closest<HTMLElement>(COPY);
    if (copy && isLive(copy)) return;
    scrub(element);
    if (!this.root.contains(element)) return;
    this.callFeatures(({ selector, meet }) => selector && element.matches(selector) && meet?.(element));
    review(element, this.rules, occasion);
  }

  /** A carousel that waits to start has no mark yet, so no search finds it once the page has stopped asking for it. */
  private reviewWaiting(): void {
    for (const { isNew, container } of engines.values())
      if (isNew && this.root.contains(container) && !container.matches(this.candidates))
        review(container, this.rules, 'attribute');
  }

  private handle(records: MutationRecord[]): void {
    if (!records.length) return;
    const { root, candidates } = this;
    const changes = sortRecords(records);
    for (const { attributeName, target } of records)
      if (attributeName === MAIN_ATTRIBUTE) dismissed.delete(target);
    if (changes.hasLostStylesheet) noteRestyling();
    for (const container of takeReturned()) watchers.get(rootOf(container))?.scanAll('placed');

    const placed = findWithin(root, `${candidates},${TRACES}`, changes.added);
    // A rule's selector may depend on an ancestor's class.
    const altered = (this.rules?.size ? findWithin : findAmong)(root, candidates, changes.altered);
    if (this.haveRulesChanged([...placed, ...altered.filter((element) => changes.altered.has(element))]))
      return this.scanAll('placed');
    for (const element of placed) this.visit(element, 'placed');
    for (const element of altered) this.visit(element, 'attribute');
    if (changes.altered.size) this.reviewWaiting();

    // The controls beside a list must stay beside it.
    for (const node of changes.besideEdits) {
      const engine = engines.get(node);
      const sibling = engine?.controls.sibling;
      if (sibling && engine.container.nextElementSibling !== sibling) engine.requestUpdate();
    }
    if (changes.hasRemovals) stopThoseThatLeft();
    const concernsFeatures = this.featureAttributes.some((name) => changes.attributes.has(name));
    if (changes.hasRemovals || concernsFeatures || placed.length || altered.length)
      this.callFeatures(({ onPageChange }) => onPageChange?.());
  }

  /** One that throws is switched off alone. */
  private callFeatures(call: (feature: PageFeature) => unknown): void {
    for (const feature of this.pageFeatures) {
      try {
        call(feature);
      } catch (error) {
        this.pageFeatures = this.pageFeatures.filter((other) => other !== feature);
        reportError(error);
      }
    }
  }

  private haveRulesChanged(changed: Element[]): boolean {
    if (!this.rules) return false;
    const isGone = (rule: Element): boolean => !rule.isConnected || !rule.matches(RULE);
    return changed.some((element) => element.matches(RULE)) || [...this.rules.keys()].some(isGone);
  }

  /** The parser would report every node it adds. Until it is done, one look before each paint costs far less. */
  private observe(seesNodes: boolean): void {
    this.seesNodes = seesNodes;
    const attributeFilter = [...WATCHED_ATTRIBUTES, ...this.featureAttributes];
    this.observer.observe(this.root, { subtree: true, childList: this.seesNodes, attributeFilter });
  }

  private pollWhileParsing(): void {
    if (this.seesNodes) return;
    requestAnimationFrame(() => {
      // Asked for first, it runs before any update, which would lay out the containers that have not started.
      this.pollWhileParsing();
      this.catchUp();
    });
  }
}

export function watcherOf(root: Root): Watcher {
  let watcher = watchers.get(root);
  if (!watcher) {
    watcher = new Watcher(root);
    watchers.set(root, watcher);
    everyWatcher.add(new WeakRef(watcher));
  }
  return watcher;
}

export function tellWatchersOfPlugins(): void {
  for (const reference of everyWatcher) {
    const watcher = reference.deref();
    if (watcher) watcher.followPlugins();
    else everyWatcher.delete(reference);
  }
}
