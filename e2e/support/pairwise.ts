/** Set by `npm run test:full`. */
export const IS_FULL_RUN = Boolean(process.env.FULL_MATRIX);

const allCombinations = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((_, index) => [...row, index])), [[]]);

const pairsIn = (row) =>
  row.flatMap((value, list) => row.slice(0, list).map((other, at) => `${at}:${other} ${list}:${value}`));

/** Takes the row that brings the most new pairs, until none is left. The choice is the same in every run. */
function coverPairs(rows) {
  const missing = new Set(rows.flatMap(pairsIn));
  const gainOf = (row) => pairsIn(row).filter((pair) => missing.has(pair)).length;
  const chosen = [];
  while (missing.size) {
    const best = rows.reduce((first, second) => (gainOf(second) > gainOf(first) ? second : first));
    for (const pair of pairsIn(best)) missing.delete(pair);
    chosen.push(best);
  }
  return chosen;
}

/**
 * Rows of one value from each list, in which every two values of different lists meet at least once. That saves
 * tests from three lists up. A full run has every combination.
 */
export function pairwise(...lists) {
  const rows = allCombinations(lists.map((list) => [...list]));
  const chosen = IS_FULL_RUN || lists.length < 3 ? rows : coverPairs(rows);
  return chosen.map((row) => row.map((index, at) => [...lists[at]][index]));
}
