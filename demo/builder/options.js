// The option table, and Freighter's own verdict on a typed value: the builder has no parsers of its own.
import Freighter from '../../dist/index.js';

const MAX_LENGTH = 500;

const table = await (await fetch(new URL('options.json', import.meta.url))).json();

/** By attribute name, such as `scroll-by`. */
export const OPTIONS = new Map(table.map((option) => [option.name, option]));

/** What Freighter makes of the text, tried on a carousel that is never shown. Throws if it is refused. */
function parsed(key, text) {
  const trial = new Freighter(document.createElement('div'), undefined, undefined, { [key]: text });
  try {
    // A snapshot gives this one count as now shown. The step takes the same spellings, and is given as set.
    return key === 'numItemsVisible' ? parsed('scrollBy', text) : trial.getCarouselState()[key];
  } finally {
    trial.destroy();
  }
}

/** The tidy spelling of typed text, where `''` means the default. Throws a message for the person who typed it. */
export function tidyValue(name, typed) {
  const { key, allowed, fallback } = OPTIONS.get(name);
  const text = typed.replace(/\s+/g, ' ').trim();
  if (text.length > MAX_LENGTH) throw Error(`That is too long. Use at most ${MAX_LENGTH} characters.`);
  // Any text will do for these, and a trial would act on it: an address would be fetched.
  if (!text || allowed === 'text') return text;
  try {
    const value = parsed(key, text);
    if (typeof value !== 'object') return String(value);
    return JSON.stringify(value) === JSON.stringify(fallback) ? '' : text;
  } catch {
    throw Error(`“${text}” is not valid. Use ${allowed}.`);
  }
}

/** What an option is when it is left out. Giving an item width changes how items are sized. */
export const defaultOf = (name, values) =>
  name === 'resize' && values['item-width'] ? 'none' : String(OPTIONS.get(name).fallback);

/** The values that have to be written down, in the table's order. */
export function differences(values) {
  const needed = { ...values, resize: values.resize || defaultOf('resize', values) };
  if (needed['item-width'] === defaultOf('item-width', values)) delete needed['item-width'];
  // A written height is exact, while the default is only a minimum, so even 150 makes a difference.
  const differs = (name) => name === 'item-height' || needed[name] !== defaultOf(name, needed);
  return Object.fromEntries(
    [...OPTIONS.keys()].filter((name) => needed[name] && differs(name)).map((name) => [name, needed[name]]),
  );
}
