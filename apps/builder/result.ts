// The code to copy, in the chosen form.
import { codePanel } from '../demo/scripts/code-panel.js';
import { element } from '../demo/scripts/element.js';
import { printHtml } from '../demo/scripts/print-html.js';
import { PAGE_ONLY_COMMENT } from '../finder/page-only.js';
import { selectorOf } from './block.js';
import { type Markup, create, markerOf, markupOf } from './markup.js';
import { FIRST_WAIT, optionNamed } from './options.js';
import { part } from './page.js';
import { PRESETS } from './presets.js';
import { SCENES } from './samples.js';
import {
  type Form,
  type Settings,
  forSample,
  formOf,
  hasOwnBlock,
  isForOnePage,
  valuesInUse,
} from './settings.js';
import { asTaught } from './spelling.js';
import { wordingOf } from './wording.js';

const ADVICE: Record<Form, string> = {
  rule: 'You change nothing in the page itself. A rule names the block.',
  classes: 'For an editor that lets you give a block some classes.',
  attributes: 'For an editor that takes HTML.',
};

const IN_HEADER = 'Once, in your site’s header code';
const SAMPLE_NOTE = 'Swap the sample’s words for your own.';
const PICTURES_NOTE =
  'Your site does not have the sample’s pictures. Put the address of one of yours in each src, and swap the words.';

/** Beside the person's own block, only a sample that carries all its options itself can work. */
const hasSample = (settings: Settings, form: Form): boolean =>
  !PRESETS[settings.preset].isStandIn && (form === 'attributes' || !hasOwnBlock(settings));

function notesFor(settings: Settings, form: Form, { ruled = {} }: Markup): string[] {
  const notes = Object.entries(form === 'classes' ? ruled : {}).map(([name, value]) => {
    const { title } = wordingOf(optionNamed(name));
    return `${title}: “${value}” cannot go in a class, so it is in a rule beside the script tag.`;
  });
  const firstWait = valuesInUse(settings)[FIRST_WAIT];
  if (firstWait && (form !== 'attributes' || !hasSample(settings, form)))
    notes.push(
      `For its own wait, give your first item the attribute data-freighter-interval="${asTaught(FIRST_WAIT, firstWait)}".`,
    );
  if (form === 'rule' && !hasOwnBlock(settings) && !hasSample(settings, form))
    notes.push(`You have not yet said which grid, so this rule looks for the class ${settings.block}.`);
  if (hasOwnBlock(settings) && !PRESETS[settings.preset].isStandIn && form !== 'rule')
    notes.push(
      `The ${form} for your block are made to fit “${selectorOf(settings.block)}”. If you want only a new carousel, empty “Your block” above.`,
    );
  if (form === 'rule' && isForOnePage(settings))
    notes.push(
      `Keep this rule out of your site’s header: “${selectorOf(settings.block)}” may match other blocks on other pages. Paste it into the one page, or give your block a class of its own and type that above.`,
    );
  return notes;
}

/** The sample's pictures fill their items, so a gallery of the person's own needs a style that does the same. */
function pictureStyle(settings: Settings, form: Form): Element[] {
  const selector = selectorOf(settings.block);
  const isOwnGallery = form === 'rule' && hasOwnBlock(settings) && PRESETS[settings.preset].sample === SCENES;
  // These characters could end the rule or the style, and the selector may come from a link.
  if (!isOwnGallery || /[<{}]|\/\*/.test(selector)) return [];
  const textContent = `:is(${selector}) img { width: 100%; height: auto; max-height: 70vh; object-fit: contain; }`;
  return [Object.assign(create('style'), { textContent })];
}

/** The script tag, and the rule: beside it, or apart if it is for one page. */
function headPanels(settings: Settings, form: Form, { rule }: Markup, address: string): HTMLElement[] {
  const script = create('script', { src: address });
  if (!rule) return [codePanel(IN_HEADER, printHtml([script]))];
  const ruled = [rule, ...pictureStyle(settings, form)];
  if (form !== 'rule' || !isForOnePage(settings))
    return [codePanel(IN_HEADER, printHtml([script, ...ruled]))];
  return [
    codePanel(IN_HEADER, printHtml([script])),
    codePanel('In the one page that has this block', `${PAGE_ONLY_COMMENT}\n${printHtml(ruled)}`),
  ];
}

/** What the person adds to a block that they have. */
function additionsFor(settings: Settings, form: Form, markup: Markup): HTMLElement[] {
  const { classes, attributes, ruled } = markup;
  if (classes)
    return [
      codePanel('Classes for your block', [...(ruled ? [markerOf(settings)] : []), ...classes].join(' ')),
    ];
  if (!attributes || (hasSample(settings, form) && !hasOwnBlock(settings))) return [];
  const written = printHtml([create('div', attributes)]).replace(/^<div |><\/div>$/g, '');
  return [codePanel('Attributes for your block’s opening tag', written.replaceAll('\n  ', '\n'))];
}

function samplePanels(settings: Settings, form: Form): HTMLElement[] {
  const { body } = markupOf(forSample(settings), form);
  const title =
    form === 'attributes' && !hasOwnBlock(settings)
      ? 'Where the carousel goes'
      : 'Or a sample block, if you have none yet';
  return [
    element('p', {}, body[0].querySelector('img') ? PICTURES_NOTE : SAMPLE_NOTE),
    codePanel(title, printHtml(body)),
  ];
}

/** `address` is where the person's site has the script. */
export function showResult(settings: Settings, address: string): void {
  const form = formOf(settings);
  const markup = markupOf(settings, form);
  part('advice').textContent = ADVICE[form];
  part('code-notes').replaceChildren(
    ...notesFor(settings, form, markup).map((note) => element('p', {}, note)),
  );
  part('snippets').replaceChildren(
    ...headPanels(settings, form, markup, address),
    ...additionsFor(settings, form, markup),
    ...(hasSample(settings, form) ? samplePanels(settings, form) : []),
  );
}
