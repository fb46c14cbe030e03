// The panel in the corner: the list of grids, and the result for the chosen one.
import { counted, element } from './element.js';
import { type Grid, hasOtherSliders } from './grids.js';
import { describeResult } from './result.js';
import type { Selector } from './selector.js';

export interface PanelActions {
  pick(grid: Grid): void;
  /** The selector now shown. */
  use(selector: Selector): void;
  close(): void;
}

export interface Panel {
  element: HTMLElement;
  show(grid: Grid, selectors: Selector[]): void;
}

const LONGEST_HEADING = 28;

function summaryOf(grids: Grid[]): string {
  const found = grids.length
    ? `Found ${counted(grids.length, 'grid')}. Click one, here or on the page.`
    : 'No grid is showing on this page. The finder looks for three or more cards side by side. If yours are in a closed tab, open it and click the bookmark again.';
  return hasOtherSliders() ? `${found} Sliders that another script runs are left out.` : found;
}

function titleOf({ heading, cards }: Grid, index: number): string {
  const short = heading.length > LONGEST_HEADING ? `${heading.slice(0, LONGEST_HEADING)}…` : heading;
  return `${index + 1} · ${short || counted(cards.length, 'item')}`;
}

function button(text: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' }, text);
  made.addEventListener('click', onClick);
  return made;
}

function reachChoice(selectors: Selector[], onChoose: (selector: Selector) => void): HTMLElement {
  const radios = selectors.map((selector, index) => {
    const count = selector.matches.length;
    const radio = element('input', { type: 'radio', name: 'reach', checked: !index });
    radio.addEventListener('change', () => onChoose(selector));
    return element('label', {}, radio, count > 1 ? `All ${count} like it` : 'Only this grid');
  });
  return element('div', { className: 'reach' }, ...(radios.length > 1 ? radios : []));
}

export function createPanel(grids: Grid[], actions: PanelActions): Panel {
  const entries = grids.map((grid, index) => button(titleOf(grid, index), () => actions.pick(grid)));
  const summary = element('p', {}, summaryOf(grids));
  const reach = element('div');
  const result = element('div');
  result.setAttribute('aria-live', 'polite');

  const body = element('div', {}, summary, element('div', { className: 'grids' }, ...entries), reach, result);
  // The panel may be lying on the very arrow that someone wants to try.
  const fold = button('Hide', () => setFolded(!body.hidden));
  function setFolded(isFolded: boolean): void {
    body.hidden = isFolded;
    fold.textContent = isFolded ? 'Show' : 'Hide';
  }

  const title = 'Freighter grid finder';
  const panel = element(
    'section',
    { className: 'panel', tabIndex: -1, lang: 'en' },
    element(
      'header',
      {},
      element('h2', {}, title),
      fold,
      button('Close', () => actions.close()),
    ),
    body,
  );
  panel.setAttribute('role', 'dialog');
  panel.setAttribute('aria-label', title);

  function show(grid: Grid, selectors: Selector[]): void {
    const use = (selector: Selector): void => {
      result.replaceChildren(...describeResult(grid, selector));
      actions.use(selector);
    };
    summary.hidden = true;
    setFolded(false);
    entries.forEach((entry, index) => entry.setAttribute('aria-pressed', String(grids[index] === grid)));
    reach.replaceChildren(reachChoice(selectors, use));
    if (selectors[0]) use(selectors[0]);
  }
  return { element: panel, show };
}
