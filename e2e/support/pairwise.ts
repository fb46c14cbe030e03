/** Set by `npm run test:full`. */
export const IS_FULL_RUN = Boolean(process.env.FULL_MATRIX);

/** The tag of a test that `firefox-short` leaves out, since it would show nothing new about an engine. */
export const ONE_ENGINE = { tag: '@one-engine' };

const allCombinations = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((_, index) => [...row, index])), [[]]);

const valuesIn = (row) => row.map((value, list) => `${list}:${value}`);

const pairsIn = (row) =>
  valuesIn(row).flatMap((value, list, values) => values.slice(0, list).map((other) => `${other} ${value}`));

/** Takes the row that brings the most new parts, until none is left. The choice is the same in every run. */
function cover(rows, partsOf) {
  const uses = new Map(rows.flatMap(partsOf).map((part) => [part, 0]));
  // Of rows that bring equally many, the one whose other parts have been used least wins.
  const gainOf = (row) => partsOf(row).reduce((gain, part) => gain + 0.01 ** uses.get(part), 0);
  const chosen = [];
  while ([...uses.values()].includes(0)) {
    const best = rows.reduce((first, second) => (gainOf(second) > gainOf(first) ? second : first));
    for (const part of partsOf(best)) uses.set(part, uses.get(part) + 1);
    chosen.push(best);
  }
  return chosen;
}

/**
 * Rows of one value from each list, in which every two values of different lists meet at least once. A full run has
 * every combination. Each row ends with the details for `test`, by which a second engine meets each value once.
 */
export function pairwise(...lists) {
  const all = allCombinations(lists);
  const rows = IS_FULL_RUN ? all : cover(all, pairsIn);
  const forSecondEngine = cover(rows, valuesIn);
  return rows.map((row) => [
    ...row.map((index, list) => lists[list][index]),
    forSecondEngine.includes(row) ? {} : ONE_ENGINE,
  ]);
}
