import { type Widths, isBreakpoints, valueAt } from './breakpoints.js';
import { ENGLISH, type Labels } from './labels.js';
import type { Given } from './settings.js';
import {
  DEFAULTS,
  MANIFESTS,
  OPTION_KEYS,
  type OptionKey,
  type OptionValues,
  type SettingValues,
} from './table.js';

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

/** Fills in the options that are not set. Some defaults depend on what is. */
export function withDefaults(set: Partial<OptionValues>): OptionValues & { labels: Labels } {
  const values = {
    ...DEFAULTS,
    ...('itemWidth' in set && { resizingMethod: 'none' as const }),
    ...('dotsLook' in set && { dots: true }),
    ...set,
  };
  for (const [, { defaults, isAskedFor }] of MANIFESTS)
    if (defaults && isAskedFor?.(values)) Object.assign(values, defaults, set);
  return { ...values, labels: { ...ENGLISH, ...set.labels } };
}

function givenAt(given: Given, widths: Widths): Partial<SettingValues> {
  const current: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const here = isBreakpoints(value) ? valueAt<unknown>(value, widths) : value;
    const isHandedBack = key === 'numItemsVisible' && here === 'auto';
    if (here !== undefined && !isHandedBack) current[key] = here;
  }
  return current;
}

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
