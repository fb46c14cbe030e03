// Settings to and from the address: `?preset=logo-strip&marquee=80`. Only changes to the preset are listed.
import { tidyBlockClass } from './classes.js';
import { OPTIONS, tidyValue } from './options.js';
import { PRESETS, defaultSettings, settingsOf } from './presets.js';

/** Mail and social sites add these to links that are shared through them. */
const TRACKING = /^utm_|clid$/;

export function queryOf({ preset, block, values }) {
  const query = new URLSearchParams({ preset });
  if (block !== preset) query.set('block', block);
  for (const name of OPTIONS.keys()) {
    const value = values[name] ?? '';
    if (value !== (PRESETS[preset].values[name] ?? '')) query.set(name, value);
  }
  return `?${query}`;
}

/** Throws what is wrong with a damaged link. */
export function settingsIn(search) {
  const query = new URLSearchParams(search);
  const preset = query.get('preset') ?? defaultSettings().preset;
  if (!Object.hasOwn(PRESETS, preset)) throw Error(`There is no preset “${preset.slice(0, 40)}”.`);

  const settings = settingsOf(preset);
  for (const [name, text] of query) {
    // A broken percent escape decodes to the replacement character.
    if (text.includes('\ufffd')) throw Error('Part of it cannot be read.');
    if (name === 'block') settings.block = tidyBlockClass(text);
    else if (OPTIONS.has(name)) settings.values[name] = tidyValue(name, text);
    else if (name !== 'preset' && !TRACKING.test(name))
      throw Error(`There is no option “${name.slice(0, 40)}”.`);
  }
  return settings;
}
