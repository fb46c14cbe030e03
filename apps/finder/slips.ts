// Requests that Freighter never sees, because they are misspelt or have been pasted in the wrong place.
import { all } from '../../src/dom/elements.js';
import { ASKING } from '../../src/options/written.js';
import { type Note, problem } from './notes.js';

/** The name, as it is misspelt by ear or by a slip of the finger. */
const NAME = 'fr[aei]{1,3}(gh|hg|g|h)?t(h?er|re|or)';
const MAIN_ATTRIBUTE = RegExp(`^(data[-_]?)?${NAME}(=.*)?$`, 'i');
const MAIN_CLASS = RegExp(`^(\\.|data-|class=.?)?${NAME}[,;"”]?$`, 'i');
/** An editor turns two hyphens into one long dash. */
const OPTION_CLASS = /^\.?freighter(--|[\u2013\u2014])/i;
const OUR_OPTIONS =
  '[data-num-items-visible],[data-resize=page],[data-auto-scroll-interval],[data-dots-look]';
const CODE_AS_TEXT = /<\w+[^<>]*(data-freighter|freighter[\w.]*\.js)/;

function slipOn(element: Element): Note | undefined {
  if (element.hasAttribute('data-freighter-for'))
    return problem(
      'A rule works only on a template tag.',
      'Write it as <template data-freighter-for="…"></template>.',
    );
  const attribute = element.getAttributeNames().find((name) => MAIN_ATTRIBUTE.test(name));
  if (attribute) return problem(`It has the attribute ${attribute}.`, 'Spell it data-freighter.');
  const className = [...element.classList].find((name) => MAIN_CLASS.test(name));
  if (className)
    return problem(`It has the class “${className}”.`, 'Write just freighter, in small letters.');
  if ([...element.classList].some((name) => OPTION_CLASS.test(name)))
    return problem(
      'It has classes for options, but not the one that makes a carousel.',
      'Add the class freighter.',
    );
  if (element.matches(OUR_OPTIONS))
    return problem('It has options, but not the attribute that makes a carousel.', 'Add data-freighter.');
  return undefined;
}

/** The blocks that were meant to be carousels. */
export function findSlips(containers: Element[]): Map<HTMLElement, Note> {
  const slips = new Map<HTMLElement, Note>();
  for (const element of all(document.body, `:not(script,template,${ASKING})`)) {
    const slip = containers.includes(element) ? undefined : slipOn(element);
    if (slip) slips.set(element, slip);
  }
  return slips;
}

/** Classes of a running carousel that it cannot read. */
export const slipsInClasses = ({ classList }: Element): Note[] =>
  [...classList]
    .filter((name) => OPTION_CLASS.test(name) && !name.startsWith('freighter--'))
    .map((name) =>
      problem(
        `The class “${name}” is not read.`,
        `Write ${name.replace(OPTION_CLASS, 'freighter--')}, with two hyphens.`,
      ),
    );

export function codeShownAsText(): Note[] {
  const isPasted = all(document.body, 'p,div,span').some(
    (element) =>
      !element.closest('pre,code') &&
      [...element.childNodes].some((node) => node instanceof Text && CODE_AS_TEXT.test(node.data)),
  );
  const fix =
    'It was pasted into a text block. Move it to a block for HTML or embeds, or to the header code.';
  return isPasted ? [problem('Freighter’s code shows on this page as words.', fix)] : [];
}

/** The selector that was probably meant by `products` or `row products`. */
function selectorMeant(selector: string): string | undefined {
  if (!/^[.#]?[a-z][\w-]*( +\.?[a-z][\w-]*)*$/i.test(selector)) return undefined;
  const names = selector.replace(/[.#]/g, '').split(/ +/);
  return [`.${names.join('.')}`, `#${names.join('.')}`].find((guess) => document.querySelector(guess));
}

export function unusedRule(selector: string): Note {
  const text = `The rule for “${selector}” matches nothing on this page.`;
  const meant = selectorMeant(selector);
  return meant
    ? problem(text, 'Change it to:', `data-freighter-for="${meant}"`)
    : { text: `${text} If it is meant for this page, click your grid to get a new rule.` };
}
