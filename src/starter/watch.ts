// Looks out for carousels until the core arrives. It holds each, and sends for the parts that it needs.
import { readRules, rulesFor } from '../discovery/rules.js';
import { all, isParsed, isParsedPast } from '../dom/elements.js';
import { ASKING } from '../options/written.js';
import { LIVE } from '../render/attributes.js';
import { pluginsByContainer } from './clicks.js';
import { held, hold, release } from './hold.js';
import { pluginsFor, readGiven } from './needs.js';
import { awaitPart, exportsByPart, run } from './parts.js';

/** In ms. On a slow line, the parts would otherwise take their share from the page's largest picture. */
const HEAD_START = 250;

/** The held containers that nothing has changed in since. */
const upToDate = new Set<Element>();
const wanted = new Set<string>();
let mayHold = true;
let isDue = false;

export const page = window as { Freighter?: { start?: unknown; ready?: unknown } };

/** Whether the core, or the whole file, has come and taken over the looking. */
export const hasClass = (): unknown => page.Freighter?.start;

const observer = new MutationObserver((records) => {
  for (const { target } of records) noteChange(target);
});

function noteChange(target?: Node): void {
  for (const container of upToDate) if (!target || container.contains(target)) upToDate.delete(container);
  lookSoon();
}

/** Resolves when the core has come with the parts that the page needs so far, or has been given up. */
async function fetchWanted(): Promise<void> {
  const [hasCore] = await Promise.all(['core', ...wanted].map(awaitPart));
  if (hasCore) return;
  mayHold = false;
  [...held.keys()].forEach(release);
}

function findContainers(): void {
  const rules = readRules(document);
  for (const element of all(
    document,
    `:is(${[ASKING, ...rules.values()].join()}):not(script,template,[${LIVE}])`,
  )) {
    if (upToDate.has(element)) continue;
    const given = readGiven(element, rulesFor(rules, element));
    const plugins = pluginsFor(element, given);
    pluginsByContainer.set(element, plugins);
    if (given.isOn !== false) for (const name of ['core', ...plugins]) wanted.add(name);
    if (mayHold) held.set(element, given);
  }
}

function look(): void {
  isDue = false;
  if (hasClass()) observer.disconnect();
  else {
    findContainers();
    // After the paint, so that the parts take nothing from it.
    if (wanted.size)
      setTimeout(() => hasClass() || fetchWanted(), document.readyState === 'complete' ? 0 : HEAD_START);
    if (isParsed()) observer.observe(document, { subtree: true, childList: true, attributes: true });
    else lookSoon();
  }
  const stale = [...held.keys()].filter((container) => !upToDate.has(container));
  hold(stale);
  for (const container of stale) if (isParsedPast(container)) upToDate.add(container);
  observer.takeRecords();
}

/** Once before each paint is enough, but a tab in the background is not painted. */
export function lookSoon(): void {
  if (!isDue) (document.hidden ? setTimeout : requestAnimationFrame)(look);
  isDue = true;
}

export function startWatching(): void {
  lookSoon();
  // A picture in a container, or a stylesheet anywhere, may change its size.
  document.addEventListener(
    'load',
    ({ target }) => noteChange((target as Element).localName === 'img' ? (target as Node) : undefined),
    { capture: true },
  );
  window.addEventListener('resize', () => noteChange());
  document.fonts.addEventListener('loadingdone', () => noteChange());
}

/** Sends for the core, even if the page has no carousel. */
export async function ready(): Promise<unknown> {
  if (!hasClass()) findContainers();
  // Script is told of a bad value at once.
  wanted.add('warnings');
  if (!hasClass() || 'core' in exportsByPart) await Promise.all([fetchWanted(), run('core')]);
  return page.Freighter;
}
