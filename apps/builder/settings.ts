// Everything that a person can set, and that a link brings back.
import type { Values } from './options.js';
import { PRESETS, type PresetKey } from './presets.js';

export interface Settings {
  preset: PresetKey;
  /** A class name or a selector. Until the person gives one, it is the preset's key. */
  block: string;
  values: Values;
}

export const settingsOf = (preset: PresetKey): Settings => ({
  preset,
  block: preset,
  values: { ...PRESETS[preset].values },
});

export const defaultSettings = (): Settings => settingsOf('my-grid');

/** Freighter's own wait of one second is too short to read by. */
const FIRST_AUTOPLAY_WAIT = '5000';

export function withValue(settings: Settings, name: string, value: string): Settings {
  const values = { ...settings.values, [name]: value };
  if (name === 'auto-scroll' && value.includes('true'))
    values['auto-scroll-interval'] ||= FIRST_AUTOPLAY_WAIT;
  return { ...settings, values };
}
