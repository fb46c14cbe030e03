// What a container asks for, read by the same parser that the core uses.
import { isBreakpoints, pixelsOf } from '../options/breakpoints.js';
import { readEntries } from '../options/entries.js';
import type { Given } from '../options/settings.js';
import { DEFAULTS, MANIFESTS, type PluginName } from '../options/table.js';
import { givenAt } from '../options/values.js';
import { readWritten } from '../options/written.js';

/** A bad value is left out. The core warns of it when it starts. */
export const readGiven = (container: Element, rules: readonly Element[]): Given =>
  Object.fromEntries(
    [...readWritten(container, rules)].map(([key, entries]) => [key, readEntries(key, entries)[0]]),
  );

/** The plugins that it asks for at any width, so that turning a phone waits for none. Each brings what its defaults need. */
export function pluginsFor(container: Element, given: Given): PluginName[] {
  const thresholds = [0, ...Object.values<unknown>(given).filter(isBreakpoints).flat().map(pixelsOf)];
  const everyValues = thresholds.map((width) => ({
    ...DEFAULTS,
    ...givenAt(given, { container: width, window: width }),
  }));
  return MANIFESTS.filter(([, { isAskedFor }]) =>
    everyValues.some((values) => isAskedFor?.(values, container)),
  ).map(([name]) => name);
}
