// The bookmarklet. All that it adds to the page is one host element and, once a grid is chosen, its rule.
import { examinePage } from './carousels.js';
import { element } from './element.js';
import { type Entry, entriesOf } from './entries.js';
import css from './finder.css';
import type { Block } from './grids.js';
import { noteElement } from './notes.js';
import { createOutlines } from './outlines.js';
import { type Panel, createPanel } from './panel.js';
import { reachesFor } from './reach.js';
import { describeResult } from './result.js';
import { tryRule } from './rule.js';
import { type Script, inspectScript } from './script.js';
import { type Site, readSite } from './site-pages.js';

const HOST = 'freighter-finder';
const REOPENED = 'freighter-finder:reopened';

/** A constructed sheet in a shadow root: a strict policy allows it, and the theme cannot reach in. */
function createHost(...children: Element[]): HTMLElement {
  const host = document.createElement(HOST);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(...children);
  return host;
}

/** The innermost block that an event is in. */
const entryAt = (event: Event, entries: Entry[]): Entry | undefined =>
  event.composedPath().flatMap((target) => entries.filter(({ block }) => block.container === target))[0];

/** Brings a block's first row to the upper part of the window, clear of the panel and of a sticky header. */
function reveal({ container }: Block): void {
  requestAnimationFrame(() => {
    container.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    scrollBy({ top: container.getBoundingClientRect().top - innerHeight / 7, behavior: 'instant' });
  });
}

function keepFromPage(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Lists and outlines what is on the page, and answers a click on any of it until `signal` ends. */
function showFindings(panel: Panel, script: Script, signal: AbortSignal): void {
  const findings = examinePage(script);
  const entries = entriesOf(findings);
  const outlines = createOutlines(entries, signal);
  const canTry = !script.problem && !script.isLite;
  let site: Promise<Site> | undefined;
  let latest: Entry | undefined;
  let onTrial: Element[] = [];
  let removeRule: (() => void) | undefined;

  async function choose(entry: Entry): Promise<void> {
    latest = entry;
    removeRule?.();
    onTrial = [];
    outlines.choose([entry.block.container]);
    if (entry.status !== 'grid') return panel.show(entry, ...entry.block.notes.map(noteElement));

    panel.show(entry, element('p', {}, 'Trying rules on your site’s other pages…'));
    const pages = await (site ??= readSite());
    if (latest !== entry || signal.aborted) return;
    const reaches = reachesFor(entry.block, findings.grids, pages);
    const result = describeResult(entry.block, reaches, script, ({ text, matches }) => {
      removeRule?.();
      outlines.choose(matches);
      if (!canTry) return;
      removeRule = tryRule(text);
      onTrial = matches;
    });
    panel.show(entry, ...result);
    // The rows below the first have just gone, and the window may have been on one of them.
    if (canTry) reveal(entry.block);
  }

  function onClick(event: MouseEvent): void {
    const entry = entryAt(event, entries);
    if (!entry) return;
    // A carousel keeps its clicks, for its arrows. A link in it must still not take the page away.
    const isOnTrial = onTrial.includes(entry.block.container);
    if (isOnTrial || entry.status !== 'grid') event.preventDefault();
    else keepFromPage(event);
    if (!isOnTrial && entry !== latest) void choose(entry);
  }

  addEventListener('click', onClick, { capture: true, signal });
  addEventListener('pointerover', (event) => outlines.point(entryAt(event, entries)), {
    capture: true,
    signal,
  });
  signal.addEventListener('abort', () => removeRule?.());
  panel.element.before(outlines.element);
  panel.list(entries, findings.notes, (entry) => {
    void choose(entry);
    reveal(entry.block);
  });

  const first =
    entries.find(({ status }) => status === 'faulty') ?? entries.find(({ status }) => status === 'working');
  if (first) void choose(first);
  if (first?.status === 'faulty') reveal(first.block);
}

async function openFinder(): Promise<void> {
  const focusedBefore = document.activeElement;
  const session = new AbortController();
  const { signal } = session;
  const panel = createPanel(close);
  const host = createHost(panel.element);

  function close(): void {
    session.abort();
    host.remove();
    if (focusedBefore instanceof HTMLElement) focusedBefore.focus({ preventScroll: true });
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    keepFromPage(event);
    close();
  }

  addEventListener('keydown', onKey, { capture: true, signal });
  addEventListener(REOPENED, close, { signal });
  // Outside the body, so that no selector of the theme's counts it.
  document.documentElement.append(host);
  panel.element.focus({ preventScroll: true });

  const script = await inspectScript();
  if (!signal.aborted) showFindings(panel, script, signal);
}

const wasOpen = Boolean(document.querySelector(HOST));
dispatchEvent(new Event(REOPENED));
// A carousel that was on trial needs a frame to become a grid again.
if (wasOpen) requestAnimationFrame(() => requestAnimationFrame(() => void openFinder()));
else void openFinder();
