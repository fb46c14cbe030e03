// Explains each carousel that the page has or asks for, and whatever is wrong with the page as a whole.
import type { CarouselState } from '../../src/api/snapshot.js';
import { all } from '../../src/dom/elements.js';
import { nameOf } from '../../src/options/names.js';
import { isOptionKey } from '../../src/options/attributes.js';
import type { OptionKey } from '../../src/options/table.js';
import { counted } from './element.js';
import { type Block, type Grid, OTHER_SLIDERS, findGrids, headingAbove, isRunning } from './grids.js';
import { nameOfItem } from './item-names.js';
import { isInLite } from './lite.js';
import { movementOf } from './movement.js';
import { type Note, problem } from './notes.js';
import { oneCardOfGrid } from './one-card.js';
import { type Request, adding, findRequests } from './requests.js';
import { type Script, missingParts } from './script.js';
import { codeShownAsText, findSlips, slipsInClasses, unusedRule } from './slips.js';
import { noteFor, warningsOn } from './warnings.js';

export interface Carousel extends Block {
  notes: Note[];
}

export interface Findings {
  carousels: Carousel[];
  /** The grids that are not carousels yet. */
  grids: Grid[];
  /** About the page as a whole. */
  notes: Note[];
}

const ITEMS_NAMED = 3;
/** With so few items, a grid inside one of them is more likely what was meant. */
const FEW_ITEMS = 3;

const SAYS_WHY_IT_STANDS = /stays as|left as|only one item|another slider|this one waits/;

const ORIGINS = {
  attributes: 'It has the attribute data-freighter, which makes a carousel.',
  classes: 'It has the class freighter, which makes a carousel.',
  script: 'A script of the page’s own started it.',
};

function origin({ form, selectors }: Request): Note {
  const rules = selectors.map(
    (selector) =>
      `The rule for “${selector}” ${form === 'rule' ? 'makes it a carousel' : 'also matches it'}.`,
  );
  return { text: [form === 'rule' ? '' : ORIGINS[form], ...rules].join(' ').trim() };
}

function itemsTaken(items: Element[]): Note[] {
  const named = items.slice(0, ITEMS_NAMED);
  const names = named.map((item) => nameOfItem(item, named)).join(', ');
  const more = items.length > ITEMS_NAMED ? ' and more' : '';
  return items.length ? [{ text: `It has ${counted(items.length, 'item')}: ${names}${more}.` }] : [];
}

/** Says so when a section's parts, or its one wrapper, were taken for the items. */
function gridMissed(request: Request, state: CarouselState, grids: Grid[]): Note | undefined {
  const { carouselItems: items, resizingMethod } = state;
  const holders = items.filter((item) => grids.some(({ container }) => item.contains(container)));
  const grid = grids.find(({ container }) => holders[0]?.contains(container));
  if (!grid || holders.length > 1 || items.length > FEW_ITEMS || resizingMethod === 'page') return undefined;
  return problem(
    `Your ${grid.cards.length} cards are all inside one item.`,
    `To make each card an item, ${adding(request, 'resizingMethod', 'page')}.`,
  );
}

/** An older release passes over an option that it does not know, and keeps no warnings to be read later. */
function limitsOfOlderRelease({ given }: Request, state: CarouselState, { isLite }: Script): Note {
  const isLacking = (key: OptionKey): boolean =>
    !(key in state) ||
    (isLite && !isInLite(key, given[key])) ||
    (given[key] === 'page' && state[key] !== 'page');
  const names = Object.keys(given)
    .filter(isOptionKey)
    .filter(isLacking)
    .map((key) => `data-${nameOf(key)}${given[key] === 'page' ? '="page"' : ''}`);
  const text = `This site’s Freighter is an older ${isLite ? 'lite file' : 'one'}`;
  return names.length
    ? problem(
        `${text}, which does not know ${names.join(' or ')}.`,
        'Upload the newest full one in its place.',
      )
    : { text: `${text}. With the newest, the finder can tell you more.` };
}

function whyNotStarted({ container, isSwitchedOff }: Request, script: Script): Note {
  if (isSwitchedOff)
    return problem(
      'It is switched off.',
      'Remove “off” or “false” from its data-freighter, or the class freighter--off.',
    );
  if (script.problem) return script.problem;
  if (isRunning(container)) return { text: 'It is running.' };
  return problem(
    'Freighter runs on this page, but not here.',
    'Its rule may say “off”, or a script of the page’s own has stopped it.',
  );
}

function explain(request: Request, script: Script, grids: Grid[], warnings: Note[]): Carousel {
  const { container } = request;
  const state = script.api?.get(container)?.getCarouselState();
  const notes = [...warnings, ...slipsInClasses(container)];
  if (container.closest(OTHER_SLIDERS) ?? container.querySelector(`:scope > :is(${OTHER_SLIDERS})`))
    notes.push(problem('Another slider runs here too.', 'Switch that one off, or remove its classes.'));
  const oneCard = state && oneCardOfGrid(request, state, grids);
  // What it took for the items, and how those move, would only mislead.
  if (oneCard) notes.unshift(oneCard);
  else if (state) {
    const missed = gridMissed(request, state, grids);
    if (script.state === 'older') notes.push(limitsOfOlderRelease(request, state, script));
    notes.push(...itemsTaken(state.carouselItems));
    const isExplained = warningsOn(container).some((warning) => SAYS_WHY_IT_STANDS.test(warning));
    if (missed) notes.push(missed);
    else if (!isExplained) notes.push(...movementOf(request, state));
  } else notes.push(whyNotStarted(request, script));
  notes.push(origin(request));

  const cards = state?.carouselItems ?? grids.find((grid) => container.contains(grid.container))?.cards ?? [];
  const problemsFirst = notes.sort(
    (one, other) => Number(Boolean(other.isProblem)) - Number(Boolean(one.isProblem)),
  );
  return { container, cards, heading: headingAbove(container), notes: problemsFirst };
}

/** By the innermost carousel that each concerns, or under `undefined` for the page. */
function warningsByContainer(containers: Element[]): Map<Element | undefined, Note[]> {
  const sorted = new Map<Element | undefined, Note[]>();
  for (const element of all(document, '*')) {
    for (const warning of warningsOn(element)) {
      const container = containers.findLast((each) => each.contains(element));
      const name = element.textContent.trim()
        ? `The control ${nameOfItem(element)}`
        : 'An element on this page';
      sorted.set(container, [
        ...(sorted.get(container) ?? []),
        noteFor(warning, element === container ? 'It' : name),
      ]);
    }
  }
  return sorted;
}

export function examinePage(script: Script): Findings {
  const { requests, unusedRules } = findRequests();
  const containers = requests.map(({ container }) => container);
  // Asking for a carousel starts one that was waiting, which may then have something to say.
  for (const container of containers) script.api?.get(container);
  const grids = findGrids();
  const warnings = warningsByContainer(containers);

  const asked = requests.map((request) =>
    explain(request, script, grids, warnings.get(request.container) ?? []),
  );
  const misspelt = [...findSlips(containers)].map(([container, slip]) => ({
    container,
    cards: [],
    heading: headingAbove(container),
    notes: [slip, ...(script.problem ? [script.problem] : [])],
  }));
  const carousels = [...asked, ...misspelt];
  const isTaken = (grid: Grid): boolean =>
    carousels.some(
      ({ container, cards }) =>
        container.contains(grid.container) &&
        !(cards.length > FEW_ITEMS && cards.some((card) => card.contains(grid.container))),
    );
  const isScriptMissed = script.state === 'failed' || unusedRules.length > 0;
  return {
    carousels,
    grids: grids.filter((grid) => !isTaken(grid)),
    notes: [
      ...(script.problem && isScriptMissed && !carousels.length ? [script.problem] : []),
      ...(script.problem ? [] : missingParts()),
      ...codeShownAsText(),
      ...(warnings.get(undefined) ?? []),
      ...unusedRules.map(unusedRule),
    ],
  };
}
