import * as catalogue from '../plugins/catalogue.js';
import { CORE_OPTIONS, type CoreValues } from './core-options.js';
import type { Manifest } from './manifest.js';
import type { Option, ValuesOf } from './option.js';

export type PluginName = keyof typeof catalogue;

export const MANIFESTS = Object.entries(catalogue) as [PluginName, Manifest][];

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type PluginValues = { [Name in PluginName]: ValuesOf<NonNullable<(typeof catalogue)[Name]['options']>> };
type EveryValue = CoreValues & AllOf<PluginValues[PluginName]>;

/** Every option's value at one width. */
export type OptionValues = { [Key in keyof EveryValue]: EveryValue[Key] };
export type OptionKey = keyof OptionValues;

/** Every option. The parsers, the watched attributes, the attribute reference and the builder all come from this table. */
export const OPTIONS = Object.assign({}, CORE_OPTIONS, ...MANIFESTS.map(([, { options }]) => options)) as {
  [Key in OptionKey]: Option<OptionValues[Key]>;
};

/** The options, and whether the carousel is on: the page sets that in the same ways, but script cannot. */
export type SettingValues = OptionValues & { isOn: boolean };
export type SettingKey = keyof SettingValues;

/** The options as script gives them. Text is read as an attribute would be, and `null` restores the default. */
export type CarouselProperties = {
  [Key in keyof OptionValues]?:
    OptionValues[Key] | (Key extends 'peek' | 'marquee' ? boolean : never) | (string & {}) | null;
};

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

export const DEFAULTS = Object.fromEntries(
  OPTION_KEYS.map((key) => [key, OPTIONS[key].fallback]),
) as OptionValues;
