import type { CoreValues } from './core-options.js';
import type { OptionTable, ValuesOf } from './option.js';

/** What every build knows of a plugin, even one that lacks its code. The starter holds them all, so each stays small. */
export interface Manifest<Own extends OptionTable = OptionTable> {
  options?: Own;
  /** The smallest build that has its code. Without one, that is the whole file. Only the starter's core has a `starter` one. */
  builtInto?: 'core' | 'lite' | 'starter';
  /** Whether the starter fetches it only when it is needed. Left out, that holds for all but the core's. */
  isDeferred?: boolean;
  /** Whether a click has to wait for its code, while the carousel itself need not. */
  takesClicks?: true;
  /** Whether a carousel with these options needs its code. */
  isAskedFor?(this: void, values: ValuesOf<Own> & CoreValues, container?: Element): boolean;
  /** Attributes that need its code, on any element of the page. */
  attributes?: readonly string[];
  /** The px that it adds under the row while it is asked for, which the starter keeps free. */
  roomBelow?(this: void, values: ValuesOf<Own> & CoreValues): number;
  /** The defaults of other options, while it is asked for. */
  defaults?: Record<string, unknown>;
}

/** Keeps the types of the plugin's own options. */
export const manifest = <Own extends OptionTable = Record<never, never>>(
  described: Manifest<Own>,
): Manifest<Own> => described;

/** The manifest of a plugin that is asked for when any of its options is not at its default. */
export const askedForBy = <Own extends OptionTable>(options: Own): Manifest<Own> => ({
  options,
  isAskedFor: (values) => Object.keys(options).some((key) => values[key] !== options[key]?.fallback),
});
