import { type Widths, isBreakpoints, valueAt } from './breakpoints.js';
import type { Given } from './settings.js';
import { DEFAULTS, MANIFESTS, type OptionValues, type SettingValues } from './table.js';

/** The options that are set at these widths. */
export function givenAt(given: Given, widths: Widths): Partial<SettingValues> {
  const current: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const here = isBreakpoints(value) ? valueAt<unknown>(value, widths) : value;
    const isHandedBack = key === 'numItemsVisible' && here === 'auto';
    if (here !== undefined && !isHandedBack) current[key] = here;
  }
  return current;
}

/** Fills in the options that are not set. Some defaults depend on what is. */
export function fillDefaults(set: Partial<OptionValues>): OptionValues {
  const values = {
    ...DEFAULTS,
    ...('itemWidth' in set && { resizingMethod: 'none' as const }),
    ...('dotsLook' in set && { dots: true }),
    ...set,
  };
  for (const [, { defaults, isAskedFor }] of MANIFESTS)
    if (defaults && isAskedFor?.(values)) Object.assign(values, defaults, set);
  return values;
}
