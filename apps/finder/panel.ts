// The panel in the corner: what was found, and what there is to say about the chosen one.
import { counted, element } from './element.js';
import type { Entry } from './entries.js';
import { hasOtherSliders } from './grids.js';
import { type Note, noteElement } from './notes.js';

export interface Panel {
  element: HTMLElement;
  list(entries: Entry[], notes: Note[], pick: (entry: Entry) => void): void;
  show(entry: Entry, ...content: HTMLElement[]): void;
}

const TITLE = 'Freighter grid finder';

function summaryOf(entries: Entry[]): string {
  const grids = entries.filter(({ status }) => status === 'grid').length;
  const carousels = entries.length - grids;
  const faulty = entries.filter(({ status }) => status === 'faulty').length;
  const found = [
    ...(carousels ? [`${counted(carousels, 'carousel')} (${faulty || 'none'} with a problem)`] : []),
    ...(grids ? [counted(grids, 'grid')] : []),
  ];
  const summary = found.length
    ? `Found ${found.join(' and ')}. Click one, here or on the page.`
    : 'This page asks for no carousel, and no grid is showing. The finder looks for three or more cards side by side. If yours are in a closed tab, open it and click the bookmark again.';
  return hasOtherSliders() ? `${summary} Sliders that another script runs are left out.` : summary;
}

function button(text: string, onClick: () => void, className = ''): HTMLButtonElement {
  const made = element('button', { type: 'button', className }, text);
  made.addEventListener('click', onClick);
  return made;
}

export function createPanel(close: () => void): Panel {
  const summary = element('p', {}, 'Looking at this page…');
  const ofPage = element('div');
  const buttons = new Map<Entry, HTMLElement>();
  const list = element('div', { className: 'entries' });
  const result = element('div');
  const body = element('div', {}, summary, ofPage, list, result);
  for (const changing of [summary, result]) changing.setAttribute('aria-live', 'polite');

  // The panel may be lying on the very arrow that someone wants to try.
  const fold = button('Hide', () => setFolded(!body.hidden));
  function setFolded(isFolded: boolean): void {
    body.hidden = isFolded;
    fold.textContent = isFolded ? 'Show' : 'Hide';
  }

  const header = element('header', {}, element('h2', {}, TITLE), fold, button('Close', close));
  const panel = element('section', { className: 'panel', tabIndex: -1, lang: 'en' }, header, body);
  panel.setAttribute('role', 'dialog');
  panel.setAttribute('aria-label', TITLE);

  return {
    element: panel,
    list(entries, notes, pick) {
      for (const entry of entries)
        buttons.set(
          entry,
          button(entry.title, () => pick(entry), entry.status),
        );
      summary.textContent = summaryOf(entries);
      ofPage.append(...notes.map(noteElement));
      list.append(...buttons.values());
    },
    show(entry, ...content) {
      // A rule needs the room.
      summary.hidden = ofPage.hidden = entry.status === 'grid';
      setFolded(false);
      buttons.forEach((each, listed) => each.setAttribute('aria-pressed', String(listed === entry)));
      result.replaceChildren(...content);
    },
  };
}
