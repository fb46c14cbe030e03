import { trimDebris } from '../options/text.js';

type Formatter = (text: string) => string | false;

const formatters = new Map<string, Formatter>();

function createFormatter(format: string, language: string | undefined): Formatter {
  const [, kind, currency] =
    /^(date|number|currency\s*:\s*(\w+))$/.exec(trimDebris(format).toLowerCase()) ?? [];
  if (!kind) throw RangeError();
  if (kind !== 'date') {
    const numbers = new Intl.NumberFormat(language, currency ? { style: 'currency', currency } : {});
    return (text) => /\d/.test(text) && isFinite(Number(text)) && numbers.format(Number(text));
  }
  const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
  return (text) => {
    const isTimestamp = /^\d{10,}$/.test(text);
    // A day with no time is read as local noon, so it is the same day everywhere. Ten digits are seconds.
    const date = new Date(
      isTimestamp ? Number(text.padEnd(13, '0')) : text.replace(/^\d{4}-\d\d-\d\d$/, '$&T12:00'),
    );
    // Chromium finds a date in "Spring 2024", so text must have a day as well as a year.
    const namesDay = isTimestamp || (/\d{4}/.test(text) && /\d\D+\d/.test(text));
    // 01.03.2026 is in March in Berlin and in January in Boston.
    const isAmbiguous = /(^|\s)\d\d?[-./] ?\d\d?[-./]/.test(text);
    return namesDay && !isAmbiguous && isFinite(date.getTime()) && dates.format(date);
  };
}

function validLanguage(language: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(language.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Text that is not a number or a date stays as it is. Throws for a format that does not exist. */
export function formatted(text: string, format: string, language: string): string {
  const key = `${language} ${format}`;
  // Making a formatter costs a hundred times as much as using one.
  if (!formatters.has(key)) formatters.set(key, createFormatter(format, validLanguage(language)));
  return formatters.get(key)?.(text) || text;
}
