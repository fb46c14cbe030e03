// What an option is when it is left out, and so what has to be written down.
import { withDefaults } from '../../src/options/resolve.js';
import { FIRST_WAIT, OPTIONS, type Option, type Values, optionNamed, parsed } from './options.js';
import { AUTO, SCREENS, type Screen, valueOn, withoutRepeats } from './screens.js';

/** With `page` sizing these are measured, so any value that is given makes a difference. */
const MEASURED = ['num-items-visible', 'item-spacing', 'item-width', 'item-height'];

const plainText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';

const isPageSized = (values: Values, screen: Screen): boolean =>
  valueOn(screen, values.resize ?? '') === 'page';

export const isMeasured = ({ name }: Option, values: Values, screen: Screen): boolean =>
  MEASURED.includes(name) && isPageSized(values, screen);

/** The other sizes, switches and choices on a screen, as Freighter has them. Only those change a default. */
function othersThan(option: Option, values: Values, screen: Screen): object {
  return Object.fromEntries(
    [...OPTIONS.values()].flatMap((other) => {
      const text = other !== option && other.canVary ? valueOn(screen, values[other.name] ?? '') : '';
      const isHandedBack = other.name === 'num-items-visible' && text === AUTO;
      return text && !isHandedBack ? [[other.key, parsed(other, text)]] : [];
    }),
  );
}

/** Nothing, where no value is the same as leaving it out. */
export function defaultOf(option: Option, values: Values, screen: Screen): string {
  // A written height is exact, while the default is only a minimum, so even 150 makes a difference.
  if (option.name === 'item-height' || isMeasured(option, values, screen)) return '';
  if (option.name === FIRST_WAIT) return '';
  const all: Record<string, unknown> = withDefaults(othersThan(option, values, screen));
  return plainText(all[option.key] ?? option.fallback);
}

/** An option's value on a screen, given or not. */
export const inForce = (option: Option, values: Values, screen: Screen): string =>
  valueOn(screen, values[option.name] ?? '') || defaultOf(option, values, screen);

const isDefault = (option: Option, values: Values): boolean =>
  SCREENS.every((screen) => values[option.name] === defaultOf(option, values, screen));

/** The values that have to be written down, in the table's order. */
export function differences(values: Values): Values {
  const needed: Values = {};
  for (const { name, canVary } of OPTIONS.values()) {
    const value = values[name];
    if (value) needed[name] = canVary ? withoutRepeats(value) : value;
  }
  // Any item width changes the default sizing, so the default width goes only if the sizing is then spelled out.
  if (isDefault(optionNamed('item-width'), needed)) {
    needed.resize ??= 'none';
    delete needed['item-width'];
  }
  return Object.fromEntries(
    [...OPTIONS.values()].flatMap((option) => {
      const value = needed[option.name];
      return value && !isDefault(option, needed) ? [[option.name, value]] : [];
    }),
  );
}
