// Turns settings into what the script reads, for the preview. `includes/attributes.php` does the same for visitors.
import type { Attributes, Field, Key, Settings } from '../schema.js';
import { KEYS, countAttribute, fields } from './stored.js';

export type Screen = 'phone' | 'tablet' | 'desktop';

/** Whether the switch that a field depends on is on. */
export const isOffered = (key: Key, settings: Settings): boolean =>
  settings[fields[key].needs ?? 'on'] === true;

const inForce = (settings: Settings): [Field, Settings[Key]][] =>
  KEYS.filter((key) => settings[key] !== undefined && isOffered(key, settings)).map((key) => [
    fields[key],
    settings[key],
  ]);

function written([field, value]: [Field, Settings[Key]]): Attributes {
  if (field.type === 'switch') return value === field.default ? {} : field.writes;
  if (field.type === 'choice') return field.choices[String(value)] ?? {};
  if (field.type === 'color' || !field.attribute) return {};
  return { [field.attribute]: String(Math.round(Number(value) * (field.factor ?? 1))) };
}

/** The canvas is narrower than the window that it stands for, so the screen is named and not measured. */
export function attributesFor(settings: Settings, screen: Screen): Attributes {
  if (settings.phonesOnly && screen !== 'phone') return {};
  const count = settings[screen];
  const shown = count && settings.movement === 'fade' ? Math.floor(count) : count;
  return {
    ...Object.fromEntries(inForce(settings).flatMap((setting) => Object.entries(written(setting)))),
    ...(shown && { [countAttribute]: String(shown) }),
    'data-freighter': 'on',
  };
}

export const colorsFor = (settings: Settings): Record<string, unknown> =>
  Object.fromEntries(
    inForce(settings).flatMap(([field, value]) => (field.type === 'color' ? [[field.property, value]] : [])),
  );
