// What a container asks for, read by the same parser that the core uses.
import { isBreakpoints, pixelsOf } from '../options/breakpoints.js';
import { parseEntries } from '../options/parse.js';
import { resolveOptions } from '../options/resolve.js';
import type { Given } from '../options/settings.js';
import { MANIFESTS, type PluginName } from '../options/table.js';
import { readWritten } from '../options/written.js';

export function readGiven(container: Element, rules: readonly Element[]): Given {
  const given: Record<string, unknown> = {};
  for (const [key, entries] of readWritten(container, rules)) {
    try {
      given[key] = parseEntries(key, entries);
    } catch {
      // The core warns of a bad value when it starts.
    }
  }
  return given;
}

/** The plugins that it asks for at any width, so that turning a phone waits for none. */
export function pluginsFor(container: Element, given: Given): PluginName[] {
  const thresholds = new Set([
    0,
    ...Object.values<unknown>(given).filter(isBreakpoints).flat().map(pixelsOf),
  ]);
  const everyOptions = [...thresholds].map((width) =>
    resolveOptions(given, { container: width, window: width }),
  );
  return MANIFESTS.filter(([, { isAskedFor }]) =>
    everyOptions.some((options) => isAskedFor?.(options, container)),
  ).map(([name]) => name);
}
