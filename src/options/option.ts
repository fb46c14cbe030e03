import { type Kind, boolean } from './kinds.js';

export interface Option<Value> extends Kind<Value> {
  fallback: Value;
}

/** Options by their names in script. The one-line comment above each is its text in the reference. */
export type OptionTable = Record<string, Option<unknown>>;

export type ValuesOf<Table extends OptionTable> = { [Key in keyof Table]: Table[Key]['fallback'] };

export const option = <Value>(kind: Kind<Value>, fallback: NoInfer<Value>): Option<Value> => ({
  ...kind,
  fallback,
});

export const on = option(boolean, true);
export const off = option(boolean, false);
