// Settings to and from the address: `#preset=logo-strip&marquee=80`. Only changes to the preset are listed.
// They are in the fragment because a server may refuse a damaged query before the builder can explain it.
import { tidyBlock } from './block.js';
import { OPTIONS, optionNamed, tidyValue } from './options.js';
import { PRESETS, isPresetKey } from './presets.js';
import { type Settings, defaultSettings, settingsOf } from './settings.js';

/** What a link that names no preset has always meant. */
const UNNAMED_PRESET = 'hero-banner';

export function fragmentOf({ preset, block, values }: Settings): string {
  const entries = new URLSearchParams({ preset });
  if (block !== preset) entries.set('block', block);
  for (const name of OPTIONS.keys()) {
    const value = values[name] ?? '';
    if (value !== (PRESETS[preset].values[name] ?? '')) entries.set(name, value);
  }
  return `#${entries}`;
}

/** Throws what is wrong with a damaged link. */
export function settingsIn(fragment: string): Settings {
  if (!fragment) return defaultSettings();
  const entries = new URLSearchParams(fragment.slice(1));
  const preset = entries.get('preset') ?? UNNAMED_PRESET;
  if (!isPresetKey(preset)) throw Error(`There is no preset “${preset.slice(0, 40)}”.`);

  const settings = settingsOf(preset);
  for (const [name, text] of entries) {
    // A broken percent escape decodes to the replacement character.
    if (text.includes('\ufffd')) throw Error('Part of it cannot be read.');
    if (name === 'block') settings.block = tidyBlock(text);
    else if (name !== 'preset') settings.values[name] = tidyValue(optionNamed(name), text);
  }
  return settings;
}
