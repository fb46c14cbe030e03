import { type Breakpoints, valueAt } from './breakpoints.js';
import type { Given } from './settings.js';
import { DEFAULTS, ENGLISH, type Labels, type OptionValues } from './table.js';

/** The options in force: defaults filled in and breakpoints applied. */
export type Options = {
  [Key in keyof OptionValues]: 0 extends OptionValues[Key]
    ? Exclude<OptionValues[Key], Breakpoints>
    : OptionValues[Key];
} & {
  labels: Labels;
  /** Whether `itemHeight` was given as a number, rather than being a minimum or `auto`. */
  hasExactHeight: boolean;
};

/** Every option as it was set, or else its default. */
export const withDefaults = (given: Given): OptionValues & { labels: Labels } => ({
  ...DEFAULTS,
  ...('itemWidth' in given && { resizingMethod: 'none' }),
  ...given,
  labels: { ...ENGLISH, ...given.labels },
});

export function resolveOptions(given: Given, width: number): Options {
  const current: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const varies = typeof value === 'string' && typeof DEFAULTS[key as keyof Given] === 'number';
    const here = varies ? valueAt(value, width) : value;
    if (here !== undefined) current[key] = here;
  }
  return { ...withDefaults(current), hasExactHeight: typeof current.itemHeight === 'number' } as Options;
}
