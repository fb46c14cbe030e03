// Whether the lite file is enough for a carousel.
import { isBreakpoints } from '../../src/options/breakpoints.js';
import { KEYS_BY_NAME } from '../../src/options/names.js';
import { parseOption } from '../../src/options/parse.js';
import { withDefaults } from '../../src/options/resolve.js';
import { MANIFESTS } from '../../src/options/table.js';
import type { Values } from './options.js';

function isInLite([name, text]: [string, string]): boolean {
  const key = KEYS_BY_NAME.get(name);
  if (!key) return true;
  const parsed = parseOption(key, text, name);
  const values = isBreakpoints(parsed) ? parsed.map(({ value }) => value) : [parsed];
  return values.every((value) =>
    MANIFESTS.every(
      ([, { builtInto, isAskedFor }]) => builtInto ?? !isAskedFor?.(withDefaults({ [key]: value })),
    ),
  );
}

/** `written` holds only what differs from the defaults. */
export const isLiteEnough = (written: Values): boolean => Object.entries(written).every(isInLite);
