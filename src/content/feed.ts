import { isRecord } from '../options/text.js';

/** Follows a dotted path, such as `images.0.src`. A path of just `.` is the value itself. */
export const valueAtPath = (value: unknown, path: string): unknown =>
  path
    .trim()
    .split('.')
    .filter(Boolean)
    .reduce(
      (parent, key) => (isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined),
      value,
    );

/** The arrays in a reply, not counting those inside other arrays. */
const arraysIn = (value: unknown): unknown[][] =>
  Array.isArray(value) ? [value] : isRecord(value) ? Object.values(value).flatMap(arraysIn) : [];

export function recordsOf(text: string, path: string): unknown[] {
  let reply: unknown;
  try {
    reply = JSON.parse(text);
  } catch (error) {
    throw Error(`the reply is not valid JSON (${(error as Error).message})`, { cause: error });
  }
  const found = valueAtPath(reply, path);
  // An array at the top level is meant sooner than one further down.
  const topLevel = isRecord(found) && !Array.isArray(found) ? Object.values(found).filter(Array.isArray) : [];
  const [records, another] = topLevel.length ? topLevel : arraysIn(found);
  if (!records || another)
    throw Error(
      `the reply has ${another ? 'several arrays' : 'no array'}${path && ` at "${path}"`}. Name one with data-load-path`,
    );
  return records;
}
