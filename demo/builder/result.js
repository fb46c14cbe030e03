// The code to copy, in the chosen form.
import { codePanel } from '../scripts/code-panel.js';
import { element } from '../scripts/element.js';
import { printHtml } from '../scripts/print-html.js';
import { titleOf } from './groups.js';
import { markupOf } from './markup.js';

const ADVICE = {
  attributes: 'For an editor that takes HTML.',
  classes: 'For an editor that only lets you give a block some classes.',
  rule: 'For markup that you cannot edit. Every block with the class below becomes this carousel.',
};

const misfitNote = ([name, value]) =>
  element(
    'p',
    {},
    `${titleOf(name)}: “${value}” cannot go in a class, so it is in a rule beside the script tag.`,
  );

export function showResult(settings, form) {
  const { head, body, classLists, misfits } = markupOf(settings, form);
  document.getElementById('advice').textContent = ADVICE[form];
  document.getElementById('class-notes').replaceChildren(...misfits.map(misfitNote));
  document
    .getElementById('snippets')
    .replaceChildren(
      codePanel('Once, in your site’s header code', printHtml(head)),
      ...classLists.map((list, index) =>
        codePanel(`Classes for ${index ? 'the thumbnails' : 'your block'}`, list),
      ),
      codePanel(form === 'attributes' ? 'Where the carousel goes' : 'A sample block', printHtml(body)),
    );
}
