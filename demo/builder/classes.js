// Which values fit in a class, and how they are spelled there.
import { OPTIONS } from './options.js';

/** A class cannot hold a space, and many editors strip any other punctuation too. */
const PLAIN_WORD = /^[\w-]+$/;

/** The class of the person's own block. It goes into a selector and a style sheet, so it must be a plain name. */
export function tidyBlockClass(typed) {
  const name = typed.trim().replace(/^\./, '');
  if (/^[a-z_][\w-]{0,99}$/i.test(name)) return name;
  throw Error('Use one class name, such as my-gallery: a letter, then letters, digits, - or _.');
}

function wordFor(name, value) {
  if (name === 'wrap') return value.replace('wrap-', '');
  // In a class, `items-card` always means the selector `.card`.
  if (name === 'items') return value.startsWith('.') ? value.slice(1) : '';
  if (name === 'thumbnails-for') return value.replace(/^#/, '');
  return value;
}

/** The class that sets an option, or `undefined` if there is none. */
export function classFor(name, value) {
  if (OPTIONS.get(name).isSwitch && value === 'true') return `freighter--${name}`;
  const word = wordFor(name, value);
  // The longest name wins when a class is read, so `load` cannot be given the value `path-1`.
  const isMisread = [...OPTIONS.keys()].some(
    (other) => other.length > name.length && `${name}-${word}-`.startsWith(`${other}-`),
  );
  return PLAIN_WORD.test(word) && !isMisread ? `freighter--${name}-${word}` : undefined;
}
