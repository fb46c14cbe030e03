import { KEYS_BY_NAME, LONG_PREFIX, SHORT_PREFIX } from './names.js';
import { OPTIONS, type OptionKey } from './table.js';

export const isOptionKey = (name: string): name is OptionKey => Object.hasOwn(OPTIONS, name);

export const KEYS_BY_ATTRIBUTE = new Map(
  [SHORT_PREFIX, LONG_PREFIX].flatMap((prefix) =>
    [...KEYS_BY_NAME].map(([name, key]) => [prefix + name, key]),
  ),
);

export const OPTION_ATTRIBUTES = [...KEYS_BY_ATTRIBUTE.keys()];
