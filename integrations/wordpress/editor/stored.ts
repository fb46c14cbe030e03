// Reads and writes a block's settings. `includes/stored.php` reads them by the same rules.
import type { Field, Key, SCHEMA, Settings } from '../schema.js';

export type Reading = { state: 'readable'; settings: Settings } | { state: 'damaged' | 'newer' };

interface Texts {
  label: string;
  help?: string;
  choices?: Record<string, string>;
}

/** Printed before this script by `includes/editor.php`. */
declare const freighterEditor: typeof SCHEMA & { texts: Record<Key, Texts>; script: string };

export const { version, blocks, fields, designs, countAttribute, texts, script } = freighterEditor;

export const KEYS = Object.keys(fields) as Key[];

export const DEFAULTS: Settings = Object.fromEntries(KEYS.map((key) => [key, fields[key].default]));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function fits(field: Field, value: unknown): boolean {
  switch (field.type) {
    case 'switch':
      return typeof value === 'boolean';
    case 'number':
      return typeof value === 'number' && value >= field.min && value <= field.max;
    case 'choice':
      return typeof value === 'string' && Object.keys(field.choices).includes(value);
    case 'color':
      return typeof value === 'string' && new RegExp(field.pattern, 'i').test(value);
  }
}

/** The settings, with defaults filled in. Keys that a later release added come along, so that saving keeps them. */
export function readStored(stored: unknown = { version }): Reading {
  if (!isRecord(stored)) return { state: 'damaged' };
  if (typeof stored.version === 'number' && stored.version > version) return { state: 'newer' };
  const isSound =
    stored.version === version && KEYS.every((key) => !(key in stored) || fits(fields[key], stored[key]));
  return isSound ? { state: 'readable', settings: { ...DEFAULTS, ...stored } } : { state: 'damaged' };
}

export function isCarousel(stored: unknown): boolean {
  const reading = readStored(stored);
  return reading.state === 'readable' && reading.settings.on === true;
}

/** Only what differs from the defaults is stored. */
export function toStored(settings: Settings): Record<string, unknown> | undefined {
  const changed = Object.entries(settings).filter(
    ([key, value]) => key !== 'version' && value !== undefined && value !== DEFAULTS[key as Key],
  );
  return changed.length ? { version, ...Object.fromEntries(changed) } : undefined;
}

/**
 * The changes to a block's attributes that store these settings. While the plugin is off the editor drops
 * `freighter`, which it does not know, but keeps the copy in `metadata`.
 */
export function storing(stored: unknown, { metadata }: wp.Attributes): wp.Attributes {
  const kept = Object.entries({ ...metadata, freighter: stored }).filter(([, value]) => value !== undefined);
  return { freighter: stored, metadata: kept.length ? Object.fromEntries(kept) : undefined };
}

/** A block's attributes as they are read from a post, with the settings in both places. */
export function withBothCopies(attributes: wp.Attributes): wp.Attributes {
  const stored = attributes.freighter ?? attributes.metadata?.freighter;
  return isRecord(stored) ? { ...attributes, ...storing(stored, attributes) } : attributes;
}
