// What the panel says about a chosen grid: the code to copy, and what it will do.
import { counted, element } from './element.js';
import type { Grid } from './grids.js';
import { codeFor, hasFreighter } from './rule.js';
import type { Selector } from './selector.js';

const CONFIRMATION_TIME = 2500;

function copyBox(title: string, text: string, rows: number): HTMLElement {
  const box = element('textarea', { value: text, readOnly: true, rows, spellcheck: false });
  const label = `Copy the ${title.toLowerCase()}`;
  const button = element('button', { type: 'button', className: 'copy' }, label);
  button.setAttribute('aria-live', 'polite');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
    } catch {
      // A site without https has no clipboard object.
      box.select();
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected: copy it now';
    }
    setTimeout(() => (button.textContent = label), CONFIRMATION_TIME);
  }
  button.addEventListener('click', () => void copy());
  return element('div', { className: 'box' }, element('label', {}, title, box), button);
}

function outcomeOf({ cards, fitsOneRow }: Grid): string {
  if (fitsOneRow)
    return `All ${cards.length} items fit in one row here, so it becomes a carousel only in a narrower window.`;
  return hasFreighter()
    ? 'The page now shows the result. Try its arrows. If this panel covers one, press Hide.'
    : 'Freighter is not on this page yet, so the result cannot be shown.';
}

function adviceFor({ isFragile }: Selector): string {
  const upload = hasFreighter() ? '' : ' Upload freighter.min.js too, and put its address in the first line.';
  const place = isFragile
    ? 'This grid has no name of its own, so paste the rule into this page only. Find it again if you rearrange the page.'
    : 'Paste the rule into your site’s header code.';
  return place + upload;
}

export const describeResult = (grid: Grid, selector: Selector): HTMLElement[] => [
  element('p', { className: 'outcome' }, outcomeOf(grid)),
  copyBox('Rule', codeFor(selector.text), hasFreighter() ? 3 : 4),
  element('p', {}, adviceFor(selector)),
  copyBox('Selector', selector.text, 1),
  element(
    'p',
    {},
    element('strong', {}, `It matches ${counted(selector.matches.length, 'element')} on this page.`),
    ' The builder and the WordPress plugin’s settings take the selector alone.',
  ),
];
