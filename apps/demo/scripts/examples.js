// Shows each example's HTML. It is read from the page's own file, so it is what runs, without Freighter's state.
import { codePanel } from './code-panel.js';
import { printHtml } from './print-html.js';

const reply = await fetch(location.pathname);
const written = new DOMParser().parseFromString(await reply.text(), 'text/html');

/** The example as it was written. */
export const sourceOf = (example) => written.querySelector(`#${example.id} .live`);

export function showSource(example) {
  // Readers keep the folder at the top of their own site.
  const code = printHtml(sourceOf(example).children).replace('../dist/', '/');
  example.querySelector('.code')?.remove();
  example.querySelector('.exhibit').append(codePanel('HTML', code));
}

document.querySelectorAll('.example').forEach(showSource);
