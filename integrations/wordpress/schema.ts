import { MAX_VISIBLE } from '../../src/model/numbers.js';
import { nameOf } from '../../src/options/names.js';
import { DEFAULTS, OPTION_KEYS } from '../../src/options/table.js';

export interface SwitchField {
  type: 'switch';
  default: boolean;
}

/** One with no default may be left blank. */
export interface NumberField {
  type: 'number';
  min: number;
  max: number;
  default?: number;
}

const switchField = (isOn: boolean): SwitchField => ({ type: 'switch', default: isOn });
const countField: NumberField = { type: 'number', min: 1, max: MAX_VISIBLE };
const secondsField: NumberField = { type: 'number', min: 1, max: 3600, default: 5 };

/** What is stored for a carousel. Posts hold these keys, so none may change its name, type or meaning. */
const fields = {
  on: switchField(false),
  loop: switchField(DEFAULTS.wrappingMethod !== 'none'),
  autoplay: switchField(DEFAULTS.autoScroll),
  seconds: secondsField,
  arrows: switchField(DEFAULTS.buttons),
  dots: switchField(DEFAULTS.dots),
  phone: countField,
  tablet: countField,
  desktop: countField,
  phonesOnly: switchField(false),
  lightbox: switchField(DEFAULTS.lightbox),
};

/** The build writes this to the plugin's `schema.json`. PHP reads it there, and hands it to the editor. */
export const SCHEMA = {
  version: 1,
  blocks: ['core/gallery', 'core/query', 'core/columns', 'core/group', 'core/latest-posts'],
  fields,
  attributes: Object.fromEntries(OPTION_KEYS.map((key) => [key, `data-freighter-${nameOf(key)}`])),
};
