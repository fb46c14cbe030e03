// How a rule names the person's own block: by one class, which is kept without its dot, or by any selector.
import { selector } from '../../src/options/kinds.js';

const MAX_LENGTH = 500;

/** Only such a name goes into the sample's style sheet. */
export const isClassName = (block: string): boolean => /^[a-z_][\w-]{0,99}$/i.test(block);

export const selectorOf = (block: string): string => (isClassName(block) ? `.${block}` : block);

/** Someone who comes from the finder may paste its whole rule. */
function selectorIn(text: string): string {
  const pasted = new DOMParser().parseFromString(text, 'text/html');
  return pasted.querySelector('[data-freighter-for]')?.getAttribute('data-freighter-for') ?? text;
}

function isSelector(text: string): boolean {
  try {
    return text.length <= MAX_LENGTH && Boolean(selector.parse(text));
  } catch {
    return false;
  }
}

/** Throws a message for the person who typed it. */
export function tidyBlock(typed: string): string {
  const text = selectorIn(typed).trim();
  const bare = text.replace(/^\./, '');
  if (isClassName(bare)) return bare;
  if (isSelector(text)) return text;
  throw Error('Use one class name, such as my-gallery, or a selector from the finder, such as #news .row.');
}
