// The code to copy, in the chosen form.
import { codePanel } from '../demo/scripts/code-panel.js';
import { element } from '../demo/scripts/element.js';
import { printHtml } from '../demo/scripts/print-html.js';
import { isClassName } from './block.js';
import { type Form, type Markup, create, markupOf } from './markup.js';
import { FIRST_WAIT, optionNamed } from './options.js';
import { part } from './page.js';
import { PRESETS } from './presets.js';
import type { Settings } from './settings.js';
import { wordingOf } from './wording.js';

const ADVICE: Record<Form, string> = {
  rule: 'You change nothing in the page itself. A rule in the header names the block.',
  classes: 'For an editor that lets you give a block some classes.',
  attributes: 'For an editor that takes HTML.',
};

const SAMPLE_NOTE = 'Swap the sample’s words for your own.';
const PICTURES_NOTE =
  'Your site does not have the sample’s pictures. Put the address of one of yours in each src, and swap the words.';

const hasSample = ({ preset, block }: Settings, form: Form): boolean =>
  !PRESETS[preset].isStandIn && (form !== 'rule' || isClassName(block));

function notesFor(settings: Settings, form: Form, { askings }: Markup): string[] {
  const misfits = form === 'classes' ? askings.flatMap(({ ruled }) => Object.entries(ruled ?? {})) : [];
  const notes = misfits.map(([name, value]) => {
    const { title } = wordingOf(optionNamed(name));
    return `${title}: “${value}” cannot go in a class, so it is in a rule beside the script tag.`;
  });
  const firstWait = settings.values[FIRST_WAIT];
  if (firstWait && (form !== 'attributes' || !hasSample(settings, form)))
    notes.push(
      `For its own wait, give your first item the attribute data-freighter-interval="${firstWait}".`,
    );
  if (form === 'rule' && settings.block === settings.preset && !hasSample(settings, form))
    notes.push(`You have not yet said which grid, so this rule looks for the class ${settings.block}.`);
  return notes;
}

/** What the person adds to a block that they have. */
function additionsFor(settings: Settings, form: Form, { askings, body }: Markup): HTMLElement[] {
  const isOwn = !hasSample(settings, form);
  return askings.flatMap(({ classes, attributes, ruled }, index) => {
    const owner = index ? 'the thumbnails' : 'your block';
    // The sample's class is needed only by its style, or by a rule.
    const classList = isOwn && !ruled ? classes?.join(' ') : body[index]?.className;
    if (classes && classList) return [codePanel(`Classes for ${owner}`, classList)];
    if (!attributes || !isOwn) return [];
    const written = printHtml([create('div', attributes)]).replace(/^<div |><\/div>$/g, '');
    return [codePanel('Attributes for your block’s opening tag', written.replaceAll('\n  ', '\n'))];
  });
}

/** `script` is where the person's site has the drop-in. */
export function showResult(settings: Settings, form: Form, script: string): void {
  const markup = markupOf(settings, form);
  const head = printHtml([create('script', { src: script }), ...markup.rules]);
  const sampleTitle = form === 'attributes' ? 'Where the carousel goes' : 'A sample block';
  const hasPictures = markup.body.some((block) => block.querySelector('img'));
  const sample = hasSample(settings, form)
    ? [
        element('p', {}, hasPictures ? PICTURES_NOTE : SAMPLE_NOTE),
        codePanel(sampleTitle, printHtml(markup.body)),
      ]
    : [];

  part('advice').textContent = ADVICE[form];
  part('which-block').hidden = form !== 'rule';
  part('code-notes').replaceChildren(
    ...notesFor(settings, form, markup).map((note) => element('p', {}, note)),
  );
  part('snippets').replaceChildren(
    codePanel('Once, in your site’s header code', head),
    ...additionsFor(settings, form, markup),
    ...sample,
  );
}
