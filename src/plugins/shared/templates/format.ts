import { trimQuotes } from '../../../options/text.js';
import { readDate } from './dates.js';
import type { PlainValue } from './paths.js';

/** Gives nothing for a value that it cannot read with certainty. */
type Formatter = (value: PlainValue) => string | undefined;

/** No leading zero, as a code has, and no more digits than a number can hold. */
const DECIMAL = /^[+-]?(0|[1-9]\d{0,14})(\.\d+)?$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

function numberFormatter(language: string | undefined, currency: string | undefined): Formatter {
  const numbers = new Intl.NumberFormat(language, currency ? { style: 'currency', currency } : {});
  const groupsWithPoints = (1e6).toLocaleString(language).includes('.');
  return (value) => {
    const text = String(value).trim();
    // On a German page, the text "1.234" may mean a thousand or one.
    const isCertain = DECIMAL.test(text) && !(groupsWithPoints && MAYBE_THOUSANDS.test(text));
    return typeof value === 'number' || isCertain ? numbers.format(Number(text)) : undefined;
  };
}

function dateFormatter(language: string | undefined): Formatter {
  const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
  return (value) => {
    const date = readDate(String(value).trim());
    return date && dates.format(date);
  };
}

function validLanguage(language: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(language.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function createFormatter(format: string, language: string | undefined): Formatter | undefined {
  const name = trimQuotes(format).toLowerCase();
  const currency = /^currency\s*:\s*([a-z]{3})$/.exec(name)?.[1];
  if (currency || name === 'number') return numberFormatter(language, currency);
  return name === 'date' ? dateFormatter(language) : undefined;
}

/** Making a formatter costs a hundred times as much as using one. */
const formatters = new Map<string, Formatter | undefined>();

/** The formatter for a `data-format`, if there is such a format. */
export function formatterFor(format: string, language: string): Formatter | undefined {
  const key = `${language} ${format}`;
  if (!formatters.has(key)) formatters.set(key, createFormatter(format, validLanguage(language)));
  return formatters.get(key);
}
