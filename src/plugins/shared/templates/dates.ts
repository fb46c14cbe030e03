// `Date` finds a date in almost any text, and a wrong one in "March 5-7, 2024". So it is given only known forms.

const UNIX_SECONDS = /^\d{9,10}(\.\d+)?$/;
/** Twelve digits that begin with 1 or 2 may as well be a date and a time, run together. */
const UNIX_MILLISECONDS = /^([3-9]|\d\d)\d{11}$/;

const WEEKDAY = /^([a-z]{3}|[a-z]+day), /i;
/** A time of day, and its zone. Without seconds, "10:00-12:00" after a space is two times. */
const TIME = /(?:T|,? (?!\d+:\d+ ?-))\d\d?:[\d:.]+(?: ?[ap]m)? ?(Z|GMT|UTC|[+-][\d:]+)?$/i;
/** `2024/03/05`, `5 March 2024` or `March 5, 2024`. */
const DAY = /^(\d{4}\/\d\d?\/\d\d?|(\d\d? [a-z]{3,}|[a-z]{3,}\.? \d\d?),? \d{4})$/i;

/** Local midnight of the day that the text names. */
function readDay(text: string): Date | undefined {
  if (!DAY.test(text)) return undefined;
  const date = new Date(text);
  // `Date` rolls 30 February over into March, and takes the Finnish "marraskuuta" for March too.
  const [dayOfMonth] = /\b\d\d?\b(?!\/)/.exec(text) ?? [];
  const [month = ''] = /[a-z]+/.exec(text.toLowerCase()) ?? [];
  const monthAsRead = date.toLocaleString('en', { month: 'long' }).toLowerCase();
  return date.getDate() === Number(dayOfMonth) && monthAsRead.startsWith(month) ? date : undefined;
}

/** The moment that the text certainly means. With no zone, it is the same day everywhere. */
export function readDate(text: string): Date | undefined {
  if (UNIX_SECONDS.test(text)) return new Date(Number(text) * 1000);
  if (UNIX_MILLISECONDS.test(text)) return new Date(Number(text));

  // With dashes, `Date` would read midnight in Greenwich.
  const day = readDay(text.replace(WEEKDAY, '').replace(TIME, '').replaceAll('-', '/'));
  const hasZone = TIME.exec(text)?.[1];
  if (!day || !hasZone) return day;
  const moment = new Date(text);
  return isFinite(moment.getTime()) ? moment : undefined;
}
