export const isSameList = <Item>(one: readonly Item[], other: readonly Item[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/**
 * Where the first visible item is after the list is edited: it stays first, or else its successor does.
 * There is no answer if none of the items is left.
 */
export function followPosition<Item>(
  before: readonly Item[],
  after: readonly Item[],
  position: number,
): number | undefined {
  const index = after.indexOf(before[position] as Item);
  if (index >= 0) return index;

  const kept = new Set(after);
  const successor = before.slice(position).find((item) => kept.has(item));
  if (successor) return after.indexOf(successor);
  const predecessor = before.findLast((item) => kept.has(item));
  return predecessor === undefined ? undefined : after.indexOf(predecessor) + 1;
}
