import { type Widths, isBreakpoints } from './breakpoints.js';
import { ENGLISH, type Labels } from './labels.js';
import type { Given } from './settings.js';
import { OPTION_KEYS, type OptionKey, type OptionValues, type SettingValues } from './table.js';
import { fillDefaults, givenAt } from './values.js';

export { type Widths, windowWidth } from './breakpoints.js';

/** The options in force: defaults filled in and breakpoints applied. */
export type Options = SettingValues & {
  labels: Labels;
  /** Those that the author gave. */
  givenLabels: Partial<Labels>;
  /** Whether the others are in the page's language, and not English. */
  isTranslated?: boolean;
  /** Whether `itemHeight` was given as a number, rather than being a minimum or `auto`. */
  hasExactHeight: boolean;
  /** The options that the author has set at this width. */
  isGiven: ReadonlySet<OptionKey>;
};

export const withDefaults = (set: Partial<OptionValues>): OptionValues & { labels: Labels } => ({
  ...fillDefaults(set),
  labels: { ...ENGLISH, ...set.labels },
});

export function resolveOptions(given: Given, widths: Widths): Options {
  const current = givenAt(given, widths);
  return {
    ...withDefaults(current),
    givenLabels: current.labels ?? {},
    isOn: current.isOn ?? true,
    hasExactHeight: typeof current.itemHeight === 'number',
    isGiven: new Set(OPTION_KEYS.filter((key) => key in current)),
  };
}

/** Whether any option has breakpoints, of the container or of the window. */
export const dependsOnWidth = (given: Given): boolean => Object.values(given).some(isBreakpoints);
