// Whether the lite file is enough for a carousel.
import { KEYS_BY_NAME } from '../../src/options/names.js';
import { parseOption } from '../../src/options/parse.js';
import { isInLite } from '../finder/lite.js';
import type { Values } from './options.js';

/** `written` holds only what differs from the defaults. */
export const isLiteEnough = (written: Values): boolean =>
  Object.entries(written).every(([name, text]) => {
    const key = KEYS_BY_NAME.get(name);
    return !key || isInLite(key, parseOption(key, text, name));
  });
