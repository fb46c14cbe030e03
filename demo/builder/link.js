// Settings to and from the address: `#preset=logo-strip&marquee=80`. Only changes to the preset are listed.
// They are in the fragment because a server may refuse a damaged query before the builder can explain it.
import { tidyBlockClass } from './classes.js';
import { OPTIONS, tidyValue } from './options.js';
import { PRESETS, defaultSettings, settingsOf } from './presets.js';

export function fragmentOf({ preset, block, values }) {
  const entries = new URLSearchParams({ preset });
  if (block !== preset) entries.set('block', block);
  for (const name of OPTIONS.keys()) {
    const value = values[name] ?? '';
    if (value !== (PRESETS[preset].values[name] ?? '')) entries.set(name, value);
  }
  return `#${entries}`;
}

/** Throws what is wrong with a damaged link. */
export function settingsIn(fragment) {
  const entries = new URLSearchParams(fragment.slice(1));
  const preset = entries.get('preset') ?? defaultSettings().preset;
  if (!Object.hasOwn(PRESETS, preset)) throw Error(`There is no preset “${preset.slice(0, 40)}”.`);

  const settings = settingsOf(preset);
  for (const [name, text] of entries) {
    // A broken percent escape decodes to the replacement character.
    if (text.includes('\ufffd')) throw Error('Part of it cannot be read.');
    if (name === 'block') settings.block = tidyBlockClass(text);
    else if (OPTIONS.has(name)) settings.values[name] = tidyValue(name, text);
    else if (name !== 'preset') throw Error(`There is no option “${name.slice(0, 40)}”.`);
  }
  return settings;
}
