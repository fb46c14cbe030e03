// Settings to and from the address: `#preset=logo-strip&marquee=80`. Only changes to the preset are listed.
// They are in the fragment because a server may refuse a damaged query before the builder can explain it.
import { tidyBlock } from './block.js';
import { optionNamed, tidyValue } from './options.js';
import { isPresetKey } from './presets.js';
import {
  FORMS,
  type Settings,
  changesToPreset,
  defaultSettings,
  hasOwnBlock,
  settingsOf,
} from './settings.js';

/** What a link that names no preset has always meant. */
const UNNAMED_PRESET = 'hero-banner';

/** The names that are not options. */
const [PRESET, BLOCK, PAGE_ONLY, FORM] = ['preset', 'block', 'page-only', 'form'];
/** Before the name of an option that came with the block: `block.resize=page`. */
const OF_BLOCK = 'block.';

export function fragmentOf(settings: Settings): string {
  const { preset, block, isPageOnly, form, blockValues } = settings;
  const entries = new URLSearchParams({
    [PRESET]: preset,
    ...(hasOwnBlock(settings) && { [BLOCK]: block }),
    ...(isPageOnly && { [PAGE_ONLY]: 'true' }),
    ...changesToPreset(settings),
    ...Object.fromEntries(Object.entries(blockValues).map(([name, value]) => [OF_BLOCK + name, value])),
    ...(form && { [FORM]: form }),
  });
  return `#${entries}`;
}

/** Throws what is wrong with a damaged link. */
export function settingsIn(fragment: string): Settings {
  if (!fragment) return defaultSettings();
  const entries = new URLSearchParams(fragment.slice(1));
  const preset = entries.get(PRESET) ?? UNNAMED_PRESET;
  if (!isPresetKey(preset)) throw Error(`There is no preset “${preset.slice(0, 40)}”.`);

  const settings = settingsOf(preset);
  for (const [name, text] of entries) {
    // A broken percent escape decodes to the replacement character.
    if (text.includes('\ufffd')) throw Error('Part of it cannot be read.');
    if (name === BLOCK) settings.block = tidyBlock(text);
    else if (name === PAGE_ONLY) settings.isPageOnly = true;
    else if (name === FORM) settings.form = FORMS.find((form) => form === text);
    else if (name.startsWith(OF_BLOCK)) {
      const option = optionNamed(name.slice(OF_BLOCK.length));
      settings.blockValues[option.name] = tidyValue(option, text);
    } else if (name !== PRESET) settings.values[name] = tidyValue(optionNamed(name), text);
  }
  return settings;
}
