import { isRecord } from '../../options/text.js';
import { valueAtPath } from '../shared/templates/paths.js';

const NAME_THE_ARRAY = 'Name the records with data-load-path';

function parse(text: string): unknown {
  try {
    // Trimming drops the stray byte-order marks of PHP includes.
    return JSON.parse(text.trim());
  } catch (error) {
    throw Error(`the reply is not valid JSON (${(error as Error).message})`, { cause: error });
  }
}

/** The arrays in a value, not counting those inside other arrays. */
function arraysIn(value: unknown): unknown[][] {
  if (Array.isArray(value)) return [value];
  return isRecord(value) ? Object.values(value).flatMap(arraysIn) : [];
}

/** The arrays that could be meant: those with records before empty ones, and then the top level before deeper. */
function likeliestArrays(value: unknown): unknown[][] {
  const errors = valueAtPath(value, 'errors');
  const everywhere = arraysIn(value).filter((array) => array.length || array !== errors);
  const filled = everywhere.filter((array) => array.length);
  const candidates = filled.length ? filled : everywhere;
  const members = new Set(isRecord(value) ? Object.values(value) : []);
  const topLevel = candidates.filter((array) => members.has(array));
  return topLevel.length ? topLevel : candidates;
}

/** The records in a feed's text. `path` is where to look, or empty. */
export function recordsOf(text: string, path: string): unknown[] {
  const found = valueAtPath(parse(text), path);
  const [records, another] = likeliestArrays(found);
  const where = path && ` at "${path}"`;
  if (!records) throw Error(`the reply has no array${where}. ${NAME_THE_ARRAY}`);
  if (another) throw Error(`the reply has several arrays${where}. ${NAME_THE_ARRAY}`);
  if (records === valueAtPath(found, 'errors'))
    throw Error(`the reply lists errors${where}. ${NAME_THE_ARRAY}`);
  return records;
}
