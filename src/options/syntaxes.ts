// Reads the values that have a syntax of their own. Each reader gives `undefined`, or throws, for text that it does not accept.
import type { Kind } from './kinds.js';
import { ENGLISH } from './labels.js';
import { asText, camelCase, isRecord, parseObject, squash, trimQuotes, unquote } from './text.js';

const BEFORE_BRACKET = /^[^(]*/;
/** The words that a dash follows in `ease-in-out`, `cubic-bezier` and `step-end`. */
const WORD_BEFORE_DASH = /(ease|in(?=out)|cubic|step(?!s$))(?=.)/g;

function readEasing(text: string): string {
  const spelled = trimQuotes(text).replace(BEFORE_BRACKET, (name) =>
    squash(name).replace(WORD_BEFORE_DASH, '$&-'),
  );
  // Throws unless the browser knows the easing.
  new KeyframeEffect(null, null, { easing: spelled });
  return spelled;
}

const JSON_OPENING = /^[{[]/;
/** Runs up to a semicolon. One inside brackets or quotes, as in a data URL, ends nothing. */
const DECLARATION = /(\([^()]*\)|"[^"]*"|[^;])+/g;
const NAME_AND_VALUE = /^([^:]+):([^]+)/;
const PROPERTY_NAME = /^[a-z-]+$|^--/i;

/** What is not a pair comes out with an empty name. */
function pairsIn(text: string): [name: string, value: unknown][] {
  if (JSON_OPENING.test(text)) return Object.entries(parseObject(text));
  return (text.match(DECLARATION) ?? []).filter(unquote).map((declaration) => {
    const [, name = '', value = ''] = NAME_AND_VALUE.exec(declaration) ?? [];
    return [trimQuotes(name), value.trim()];
  });
}

/** `name: value; name: value`, or a JSON object. Names come out in camel case. */
function readPairs(text: string, isKnown: (name: string) => boolean): Record<string, string> | undefined {
  const declared: Record<string, string> = {};
  for (const [name, value] of pairsIn(text)) {
    if (!PROPERTY_NAME.test(name) || !isKnown(name) || isRecord(value)) return undefined;
    if (value !== null) declared[name.startsWith('--') ? name : camelCase(name)] = asText(value);
  }
  return declared;
}

export const SYNTAXES: Record<NonNullable<Kind<unknown>['syntax']>, (text: string) => unknown> = {
  easing: readEasing,
  styles: (text) => readPairs(text, () => true),
  labels: (text) => readPairs(text, (name) => name in ENGLISH),
};
