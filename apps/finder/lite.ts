// Which options the lite file has.
import { isBreakpoints } from '../../src/options/breakpoints.js';
import { withDefaults } from '../../src/options/resolve.js';
import { MANIFESTS, type OptionKey } from '../../src/options/table.js';

export function isInLite(key: OptionKey, parsed: unknown): boolean {
  const values = isBreakpoints(parsed) ? parsed.map(({ value }) => value) : [parsed];
  return values.every((value) =>
    MANIFESTS.every(
      ([, { builtInto, isAskedFor }]) => builtInto ?? !isAskedFor?.(withDefaults({ [key]: value })),
    ),
  );
}
