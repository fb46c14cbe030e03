// Reads and writes a block's `freighter` attribute. `includes/stored.php` reads it by the same rules.
import type { NumberField, SCHEMA, SwitchField } from '../schema.js';

type Fields = (typeof SCHEMA)['fields'];
export type Key = keyof Fields;
export type SwitchKey = { [Name in Key]: Fields[Name] extends SwitchField ? Name : never }[Key];
export type NumberKey = Exclude<Key, SwitchKey>;
export type Settings = Partial<Record<SwitchKey, boolean> & Record<NumberKey, number>>;

export type Reading = { state: 'readable'; settings: Settings } | { state: 'damaged' | 'newer' };

/** Printed before this script by `includes/editor.php`. */
declare const freighterEditor: typeof SCHEMA & { texts: Record<Key, { label: string; help?: string }> };

export const { version, blocks, fields, texts } = freighterEditor;

const KEYS = Object.keys(fields) as Key[];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const fits = (field: SwitchField | NumberField, value: unknown): boolean =>
  field.type === 'switch'
    ? typeof value === 'boolean'
    : typeof value === 'number' && value >= field.min && value <= field.max;

/** The settings, with defaults filled in. Keys that a later release added come along, so that saving keeps them. */
export function readStored(stored: unknown = { version }): Reading {
  if (!isRecord(stored)) return { state: 'damaged' };
  if (typeof stored.version === 'number' && stored.version > version) return { state: 'newer' };
  const isSound =
    stored.version === version && KEYS.every((key) => !(key in stored) || fits(fields[key], stored[key]));
  if (!isSound) return { state: 'damaged' };
  const defaults = Object.fromEntries(KEYS.map((key) => [key, fields[key].default]));
  return { state: 'readable', settings: { ...defaults, ...stored } };
}

export function isCarousel(stored: unknown): boolean {
  const reading = readStored(stored);
  return reading.state === 'readable' && reading.settings.on === true;
}

/** Only what differs from the defaults is stored, so a block that is switched on and off again is as it was. */
export function toStored(settings: Settings): Record<string, unknown> | undefined {
  const defaults = new Map<string, unknown>(KEYS.map((key) => [key, fields[key].default]));
  const changed = Object.entries(settings).filter(
    ([key, value]) => key !== 'version' && value !== undefined && value !== defaults.get(key),
  );
  return changed.length ? { version, ...Object.fromEntries(changed) } : undefined;
}
