import { MAX_VISIBLE } from '../../src/model/numbers.js';
import { nameOf } from '../../src/options/names.js';
import { DEFAULTS, type OptionKey } from '../../src/options/table.js';

/** Attributes by name. */
export type Attributes = Record<string, string>;

interface AnyField {
  /** The switch that must be on for this field to count. */
  needs?: 'autoplay' | 'arrows' | 'dots';
}

export interface SwitchField extends AnyField {
  type: 'switch';
  default: boolean;
  /** What it writes when it is not at its default. */
  writes: Attributes;
}

/** One with no default may be left blank. */
export interface NumberField extends AnyField {
  type: 'number';
  min: number;
  max: number;
  default?: number;
  /** The attribute that takes the number, and what to multiply it by. The counts share one, and have none here. */
  attribute?: string;
  factor?: number;
}

export interface ChoiceField extends AnyField {
  type: 'choice';
  default: string;
  /** Each choice, and what it writes. */
  choices: Record<string, Attributes>;
}

export interface ColorField extends AnyField {
  type: 'color';
  default?: undefined;
  property: string;
  pattern: string;
}

export type Field = SwitchField | NumberField | ChoiceField | ColorField;

const attributeOf = (key: OptionKey): string => `data-freighter-${nameOf(key)}`;
const option = (key: OptionKey, value: string): Attributes => ({ [attributeOf(key)]: value });

const switchField = (isOn: boolean, writes: Attributes = {}): SwitchField => ({
  type: 'switch',
  default: isOn,
  writes,
});

/** The first choice is the default, and writes nothing. */
const choiceField = (key: OptionKey, first: string, ...others: string[]): ChoiceField => ({
  type: 'choice',
  default: first,
  choices: { [first]: {}, ...Object.fromEntries(others.map((choice) => [choice, option(key, choice)])) },
});

/** The pattern lets through a colour and nothing else, since an author's value goes into a `style`. */
const colorField = (property: string): ColorField => ({
  type: 'color',
  property,
  pattern: String.raw`^(#[\da-f]{3,8}|[a-z]{3,24}|(rgba?|hsla?|oklch)\([\d .,%/]+\)|var\(--[\w-]+\))$`,
});

const countField: NumberField = { type: 'number', min: 1, max: MAX_VISIBLE };

const secondsField: NumberField = {
  type: 'number',
  min: 1,
  max: 3600,
  default: 5,
  needs: 'autoplay',
  attribute: attributeOf('autoScrollInterval'),
  factor: 1000,
};

const gapField: NumberField = {
  type: 'number',
  min: 0,
  max: 400,
  attribute: attributeOf('itemSpacing'),
  factor: 1,
};

/** One choice for the options that rule each other out. */
const movementField: ChoiceField = {
  type: 'choice',
  default: 'slide',
  choices: {
    slide: {},
    fade: option('fade', 'true'),
    scale: option('effect', 'scale'),
    coverflow: option('effect', 'coverflow'),
    cards: option('effect', 'cards'),
    drift: option('marquee', 'true'),
  },
};

/** What is stored for a carousel. Posts hold these keys, so none may change its name, type or meaning. */
const fields = {
  on: switchField(false, { 'data-freighter': 'on', ...option('resizingMethod', 'page') }),
  loop: switchField(DEFAULTS.wrappingMethod !== 'none', option('wrappingMethod', 'wrap-simple')),
  autoplay: switchField(DEFAULTS.autoScroll, option('autoScroll', 'true')),
  seconds: secondsField,
  arrows: switchField(DEFAULTS.buttons, option('buttons', 'false')),
  dots: switchField(DEFAULTS.dots, option('dots', 'true')),
  phone: countField,
  tablet: countField,
  desktop: countField,
  phonesOnly: switchField(false, { 'data-freighter': 'on tablet:off' }),
  lightbox: switchField(DEFAULTS.lightbox, option('lightbox', 'true')),
  movement: movementField,
  entrance: choiceField('entrance', 'none', 'rise', 'fade', 'zoom'),
  bleed: switchField(false, option('bleed', 'true')),
  gap: gapField,
  arrowsLook: { ...choiceField('buttonLook', 'disc', 'outline', 'plain'), needs: 'arrows' },
  // Pause goes by this too, so it counts without arrows.
  arrowsPlace: choiceField('buttonPlace', 'auto', 'over', 'outside', 'below'),
  dotsLook: { ...choiceField('dotsLook', 'dots', 'bars', 'numbers', 'thumbnails', 'titles'), needs: 'dots' },
  dotsPlace: { ...choiceField('dotsPlace', 'below', 'over'), needs: 'dots' },
  arrowsColor: colorField('--freighter-button-color'),
  arrowsBackground: colorField('--freighter-button-background'),
  dotsColor: { ...colorField('--freighter-dot-color'), needs: 'dots' },
} satisfies Record<string, Field>;

export type Key = keyof typeof fields;
export type KeyOf<Kind extends Field> = {
  [Name in Key]: (typeof fields)[Name]['type'] extends Kind['type'] ? Name : never;
}[Key];
export type Settings = Partial<
  Record<KeyOf<SwitchField>, boolean> &
    Record<KeyOf<NumberField>, number> &
    Record<KeyOf<ChoiceField | ColorField>, string>
>;

/** Settings to start from. A post stores the settings, so a design may change. `row` is what the switch gives. */
const designs = {
  row: { phone: 1.2 },
  hero: {
    phone: 1,
    tablet: 1,
    desktop: 1,
    loop: true,
    autoplay: true,
    movement: 'fade',
    entrance: 'rise',
    dots: true,
    dotsLook: 'bars',
    dotsPlace: 'over',
  },
  cards: {
    phone: 1.2,
    tablet: 2,
    desktop: 3,
    gap: 24,
    dots: true,
    arrowsLook: 'outline',
    arrowsPlace: 'below',
  },
  logos: { phone: 2, tablet: 4, desktop: 5, gap: 40, movement: 'drift', arrows: false, arrowsPlace: 'below' },
  gallery: {
    phone: 1,
    tablet: 1,
    desktop: 1,
    loop: true,
    lightbox: true,
    dots: true,
    dotsLook: 'thumbnails',
  },
} satisfies Record<string, Settings>;

export type Design = keyof typeof designs;

/** The build writes this to the plugin's `schema.json`. PHP reads it there, and hands it to the editor. */
export const SCHEMA = {
  version: 1,
  blocks: [
    'core/gallery',
    'core/query',
    'core/columns',
    'core/group',
    'core/latest-posts',
    'woocommerce/product-collection',
  ],
  fields,
  designs,
  countAttribute: attributeOf('numItemsVisible'),
};
