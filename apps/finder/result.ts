// What the panel says about a chosen grid: the code to copy, and what it will do.
import { counted, element } from './element.js';
import type { Grid } from './grids.js';
import { type Note, noteElement, problem } from './notes.js';
import type { Reach } from './reach.js';
import { codeFor } from './rule.js';
import type { Script } from './script.js';

const CONFIRMATION_TIME = 2500;
const PAGES_NAMED = 3;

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

function outcomeOf({ cards, fitsOneRow }: Grid, script: Script): Note {
  if (script.state === 'absent')
    return {
      text: 'Freighter is not on this page yet, so the result cannot be shown. Upload its folder to your site: the first line below is its address.',
    };
  if (script.problem) return script.problem;
  if (script.isLite)
    return problem(
      'This site has the lite file, which cannot keep a grid’s look.',
      'Upload the full Freighter in its place.',
    );
  if (fitsOneRow)
    return {
      text: `All ${cards.length} items fit in one row here, so it becomes a carousel only in a narrower window.`,
    };
  return { text: 'The page now shows the result. Try its arrows. If this panel covers one, press Hide.' };
}

/** WordPress gives a script's tag the id of its handle. */
const hasWordPressPlugin = (): boolean => document.querySelector('script#freighter-js') !== null;

function placeFor({ kind, alsoOn, pagesTried }: Reach): Note {
  const pages = alsoOn.slice(0, PAGES_NAMED).join(', ') + (alsoOn.length > PAGES_NAMED ? ' and more' : '');
  if (kind === 'page-only')
    return problem(
      'Paste the rule into this page only, not into the site’s header.',
      `${pages ? `It would also change ${pages}.` : 'This grid has no name of its own.'} Or give the grid a class of its own, and find it again.`,
    );
  const text = hasWordPressPlugin()
    ? 'Paste the rule into Selectors, under Settings → Freighter.'
    : 'Paste the rule into your site’s header code.';
  if (pages) return { text, fix: `It also makes a carousel on ${pages}.` };
  const tried = pagesTried
    ? `It changes nothing on the ${counted(pagesTried, 'other page')} that the finder tried.`
    : '';
  if (kind === 'marked') return { text, fix: `The rule works only on this page. ${tried}` };
  return { text, fix: tried || 'On any other page, a block of the same name becomes a carousel too.' };
}

function ruleFor(reach: Reach, script: Script): HTMLElement[] {
  const code = codeFor(reach, script.state === 'absent');
  const lasting = reach.text.includes(':nth-') ? ' Find it again if you rearrange the page.' : '';
  const more = hasWordPressPlugin() ? 'use the settings on that page' : 'paste it into the builder first';
  return [
    copyBox('Rule', code, code.split('\n').length + 2),
    noteElement(placeFor(reach)),
    noteElement({
      text: `It matches ${counted(reach.matches.length, 'element')} on this page.${lasting} For dots, autoplay and more, ${more}.`,
    }),
  ];
}

/** `use` is told of each reach that is shown, the first included. */
export function describeResult(
  grid: Grid,
  reaches: [Reach, ...Reach[]],
  script: Script,
  use: (reach: Reach) => void,
): HTMLElement[] {
  const rule = element('div');
  function show(reach: Reach): void {
    rule.replaceChildren(...ruleFor(reach, script));
    use(reach);
  }
  const radios = reaches.map((reach, index) => {
    const radio = element('input', { type: 'radio', name: 'reach', checked: !index });
    radio.addEventListener('change', () => show(reach));
    return element('label', {}, radio, reach.title);
  });
  show(reaches[0]);
  const outcome = noteElement(outcomeOf(grid, script));
  outcome.className ||= 'outcome';
  return [outcome, element('div', { className: 'reach' }, ...(radios.length > 1 ? radios : [])), rule];
}
