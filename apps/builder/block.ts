// How a rule names the person's own block: by one class, which is kept without its dot, or by any selector.
import { selector } from '../../src/options/kinds.js';
import { straighten, trimQuotes } from '../../src/options/text.js';

const MAX_LENGTH = 500;

export const isClassName = (block: string): boolean => /^[a-z_][\w-]{0,99}$/i.test(block);

export const selectorOf = (block: string): string => (isClassName(block) ? `.${block}` : block);

function isSelector(text: string): boolean {
  try {
    return text.length <= MAX_LENGTH && Boolean(selector.parse(text));
  } catch {
    return false;
  }
}

const NOT_A_BLOCK = 'Use a class name, such as my-gallery, or paste the rule from the finder.';

/** Takes the text as a selector, as a link or a rule has it. Throws a message if it is none. */
export function tidyBlock(written: string): string {
  const text = written.trim();
  const bare = text.replace(/^\./, '');
  if (isClassName(bare)) return bare;
  if (isSelector(text)) return text;
  throw Error(NOT_A_BLOCK);
}

const withClasses = (names: string[]): string => names.map((name) => `.${CSS.escape(name)}`).join('');

/** An opening tag, or just its `class` or `id`, as copied from a page's source. */
function selectorOfTag(text: string): string {
  const tag = text.startsWith('<') ? `${text}>` : `<div ${text}>`;
  const named = new DOMParser().parseFromString(tag, 'text/html').body.firstElementChild;
  if (named?.id) return `#${CSS.escape(named.id)}`;
  const classes = [...(named?.classList ?? [])].filter((name) => !name.startsWith('freighter'));
  if (classes.length) return withClasses(classes);
  throw Error('That tag has no class or id. Use the finder, which needs neither.');
}

const IS_MARKUP = /^<|^(class|id)\s*=/i;
const WORDS = /^[a-z_][\w-]*(\s+[a-z_][\w-]*)+$/i;
/** Tags that are likelier than a class of the same name. */
const TAG = /^(div|ul|ol|li|section|article|figure|main|body|aside)$/;

/** Reads what a person types: also `class="row products"`, a whole tag, or `row products` for two classes. */
export function typedBlock(typed: string): string {
  const text = straighten(typed).trim();
  if (IS_MARKUP.test(text)) return tidyBlock(selectorOfTag(text));
  const bare = /^["']/.test(text) ? trimQuotes(text) : text;
  if (/^(https?:|www\.)/i.test(bare)) throw Error(`That is the address of a page. ${NOT_A_BLOCK}`);
  const words = bare.split(/\s+/);
  return tidyBlock(WORDS.test(bare) && !words.every((word) => TAG.test(word)) ? withClasses(words) : bare);
}
