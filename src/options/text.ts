const SPACE = '\\s\\u200b-\\u200f\\u2060';
const QUOTE = `"'\\u2018-\\u201f\\u2032\\u2033\\xab\\xbb`;

/** Matching the character before, which is put back, keeps a long run of these characters from being scanned again and again. */
const atEitherEnd = (characters: string): RegExp =>
  RegExp(`^[${characters}]+|([^${characters}])[${characters}]+$`, 'g');

const OUTER_SPACES = atEitherEnd(SPACE);
const OUTER_QUOTES = atEitherEnd(SPACE + QUOTE);
const OPENING_QUOTE = RegExp(`^[${SPACE}]*[${QUOTE}]`);
const CLOSING_QUOTE = RegExp(`[${QUOTE}]$`);
const CURLY_DOUBLE_QUOTES = /[\u201c-\u201f\u2033]/g;
const CURLY_SINGLE_QUOTES = /[\u2018-\u201b\u2032]/g;
const SPACES_AND_DASHES = /[\s_\u2010-\u2015\u2212-]/g;
const PLACEHOLDER = /{(\w+)}/g;

export const startsWithQuote = (text: string): boolean => OPENING_QUOTE.test(text);

export const endsWithQuote = (text: string): boolean => CLOSING_QUOTE.test(text);

/** Removes the spaces and quotes that an editor leaves around a value. */
export const trimQuotes = (text: string): string => text.replace(OUTER_QUOTES, '$1');

/** As `trimQuotes`, for text that may well end in a quote of its own. */
export const unquote = (text: string): string =>
  startsWithQuote(text) ? trimQuotes(text) : text.replace(OUTER_SPACES, '$1');

export const straighten = (text: string): string =>
  text.replace(CURLY_DOUBLE_QUOTES, '"').replace(CURLY_SINGLE_QUOTES, "'");

/** One spelling for `Wrap_Smart`, `wrap–smart` and `wrapSmart`. */
export const squash = (text: string): string => trimQuotes(text).toLowerCase().replace(SPACES_AND_DASHES, '');

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  value !== null && typeof value === 'object';

/** Script and JSON give values of any type; they go through the same parsers as attributes do. */
export const asText = (value: unknown): string => (isRecord(value) ? JSON.stringify(value) : String(value));

/** Reads a JSON object, even one whose quotes an editor has curled. Throws if it is broken. */
export function parseObject(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    return JSON.parse(straighten(text).replace(/\s/g, ' ')) as Record<string, unknown>;
  }
}

/** Fills `{name}` with `values.name`. */
export const fillIn = (text: string, values: Record<string, number>): string =>
  text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
