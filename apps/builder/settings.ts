// Everything that a person can set, and that a link brings back.
import { isVague } from '../finder/page-only.js';
import { selectorOf } from './block.js';
import { OPTIONS, type Values } from './options.js';
import { PRESETS, type PresetKey } from './presets.js';

export const FORMS = ['rule', 'classes', 'attributes'] as const;
export type Form = (typeof FORMS)[number];

export interface Settings {
  preset: PresetKey;
  /** A class name or a selector. Until the person gives one, it is the preset's key. */
  block: string;
  /** The finder said that its rule is not safe on other pages. */
  isPageOnly: boolean;
  /** Unless the person has chosen one, `formOf` gives the likeliest. */
  form?: Form;
  values: Values;
}

export const settingsOf = (preset: PresetKey): Settings => ({
  preset,
  block: preset,
  isPageOnly: false,
  values: { ...PRESETS[preset].values },
});

export const defaultSettings = (): Settings => settingsOf('my-grid');

export const hasOwnBlock = ({ block, preset }: Settings): boolean => block !== preset;

/** A block that is already on a page is best reached by a rule, and a new one is best pasted whole. */
export const formOf = (settings: Settings): Form =>
  settings.form ?? (PRESETS[settings.preset].isStandIn || hasOwnBlock(settings) ? 'rule' : 'attributes');

/** Whether a rule for the block could change other blocks on the site's other pages. */
export const isForOnePage = (settings: Settings): boolean =>
  hasOwnBlock(settings) && (settings.isPageOnly || isVague(selectorOf(settings.block)));

/** In the table's order. An option that was emptied has empty text. */
export const changesToPreset = ({ preset, values }: Settings): Values =>
  Object.fromEntries(
    [...OPTIONS.keys()]
      .filter((name) => (values[name] ?? '') !== (PRESETS[preset].values[name] ?? ''))
      .map((name) => [name, values[name] ?? '']),
  );

/** Another design for the same block, in the same form. */
export function withDesign(settings: Settings, { preset, values }: Settings): Settings {
  if (!hasOwnBlock(settings)) return { ...settings, preset, block: preset, values };
  const designed = withOwnHeight({ ...settings, preset, values });
  // Only `page` finds the grid inside a block, and keeps its look.
  return settings.values.resize === 'page' ? withPageSizing(designed) : designed;
}

/** A preset's height suits its sample. The cards of another block would spill out of it. */
export function withOwnHeight(settings: Settings): Settings {
  const { preset, values } = settings;
  const isPresets = values['item-height'] && values['item-height'] === PRESETS[preset].values['item-height'];
  return isPresets ? { ...settings, values: { ...values, 'item-height': '' } } : settings;
}

export function withPageSizing(settings: Settings): Settings {
  const values: Values = { ...settings.values, resize: 'page' };
  // The page's own columns must not take the place of a hero's or a gallery's one slide.
  if (PRESETS[settings.preset].isOneAtATime) values['num-items-visible'] ||= '1';
  return { ...settings, values };
}

/** Freighter's own wait of one second is too short to read by. */
const FIRST_AUTOPLAY_WAIT = '5000';

export function withValue(settings: Settings, name: string, value: string): Settings {
  const values = { ...settings.values, [name]: value };
  if (name === 'auto-scroll' && value.includes('true'))
    values['auto-scroll-interval'] ||= FIRST_AUTOPLAY_WAIT;
  return { ...settings, values };
}
