// Everything that a person can set, and that a link brings back.
import { isVague } from '../finder/page-only.js';
import { selectorOf } from './block.js';
import { valuesToFit } from './fitting.js';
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
  /** The design, with the person's changes. */
  values: Values;
  /** What came with the block. These lie over the design's, and go when the block goes. Empty text takes one away. */
  blockValues: Values;
}

export const settingsOf = (preset: PresetKey): Settings => ({
  preset,
  block: preset,
  isPageOnly: false,
  values: { ...PRESETS[preset].values },
  blockValues: {},
});

export const defaultSettings = (): Settings => settingsOf('my-grid');

export const hasOwnBlock = ({ block, preset }: Settings): boolean => block !== preset;

export const valuesInUse = ({ values, blockValues }: Settings): Values => ({ ...values, ...blockValues });

export const withoutBlock = (settings: Settings): Settings => ({
  ...settings,
  block: settings.preset,
  isPageOnly: false,
  blockValues: {},
});

/** A design's sample is a new carousel, which owes nothing to the person's block unless it stands in for that. */
export const forSample = (settings: Settings): Settings =>
  hasOwnBlock(settings) && !PRESETS[settings.preset].isStandIn ? withoutBlock(settings) : settings;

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
export function withDesign(settings: Settings, design: Settings): Settings {
  const { preset, values } = design;
  const block = hasOwnBlock(settings) ? settings.block : preset;
  const fitting =
    hasOwnBlock(settings) && valuesToFit(preset, values, valuesInUse(settings).resize === 'page');
  // The design may have been left with another block, whose values must not come back.
  const kept = design.block === block && design.blockValues;
  return { ...settings, preset, block, values, blockValues: { ...fitting, ...kept } };
}

/** Freighter's own wait of one second is too short to read by. */
const FIRST_AUTOPLAY_WAIT = '5000';

/** A change to a value that the block brought stays with the block. Any other is a change to the design. */
function withOneValue(settings: Settings, name: string, value: string): Settings {
  const { [name]: ofBlock, ...others } = settings.blockValues;
  return ofBlock
    ? { ...settings, blockValues: { ...settings.blockValues, [name]: value } }
    : { ...settings, values: { ...settings.values, [name]: value }, blockValues: others };
}

export function withValue(settings: Settings, name: string, value: string): Settings {
  const changed = withOneValue(settings, name, value);
  const lacksWait =
    name === 'auto-scroll' && value.includes('true') && !valuesInUse(changed)['auto-scroll-interval'];
  return lacksWait ? withOneValue(changed, 'auto-scroll-interval', FIRST_AUTOPLAY_WAIT) : changed;
}
