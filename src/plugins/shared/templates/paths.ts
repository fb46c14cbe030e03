import { isRecord } from '../../../options/text.js';

export type PlainValue = string | number | boolean;

export const isPlainValue = (value: unknown): value is PlainValue =>
  value !== undefined && typeof value !== 'object';

/** Follows a dotted path, such as `images.0.src`. A path of just `.` is the value itself. */
export function valueAtPath(root: unknown, path: string): unknown {
  let value = root;
  for (const key of path.split('.').filter(Boolean))
    value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}
