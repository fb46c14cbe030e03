// What an option is when it is left out, and so what has to be written down.
import page from '../../src/plugins/page/manifest.js';
import { OPTIONS, type Option, type Values, optionNamed } from './options.js';
import { SCREENS, type Screen, valueOn, withoutRepeats } from './screens.js';

/** With `page` sizing these are measured, so any value that is given makes a difference. */
const MEASURED = ['num-items-visible', 'item-spacing', 'item-width', 'item-height'];

const pageDefaults: Record<string, unknown> = page.defaults ?? {};

const plainText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';

const isPageSized = (values: Values, screen: Screen): boolean =>
  valueOn(screen, values.resize ?? '') === 'page';

export const isMeasured = ({ name }: Option, values: Values, screen: Screen): boolean =>
  MEASURED.includes(name) && isPageSized(values, screen);

/** Nothing, where no value is the same as leaving it out. */
export function defaultOf(option: Option, values: Values, screen: Screen): string {
  // A written height is exact, while the default is only a minimum, so even 150 makes a difference.
  if (option.name === 'item-height' || isMeasured(option, values, screen)) return '';
  if (option.name === 'resize' && valueOn(screen, values['item-width'] ?? '')) return 'none';
  const forPage = isPageSized(values, screen) ? pageDefaults[option.key] : undefined;
  return plainText(forPage ?? option.fallback);
}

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
