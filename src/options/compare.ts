import { isSameList } from '../model/follow-position.js';
import type { Options } from './resolve.js';
import { OPTION_KEYS } from './table.js';
import { isRecord } from './text.js';

/** Compares two values of one option. The order of a style object's keys counts, as it does in CSS. */
export function sameValue(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isRecord(first) || !isRecord(second)) return false;
  return isSameList(Object.entries(first).flat(), Object.entries(second).flat());
}

export const sameOptions = (first: Options, second: Options): boolean =>
  first.isOn === second.isOn &&
  first.hasExactHeight === second.hasExactHeight &&
  first.isTranslated === second.isTranslated &&
  sameValue(first.givenLabels, second.givenLabels) &&
  OPTION_KEYS.every(
    (key) => sameValue(first[key], second[key]) && first.isGiven.has(key) === second.isGiven.has(key),
  );
