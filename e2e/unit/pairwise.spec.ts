import { expect, test } from '@playwright/test';
import { pairwise } from '../support/pairwise.ts';

const LISTS = [[...'abcde'], [...'XY'], [...'123']];
const rows = pairwise(...LISTS);

test('every two values of different lists meet', () => {
  const pairs = rows.flatMap(([one, two, three]) => [one + two, one + three, two + three]);
  expect(new Set(pairs).size).toBe(5 * 2 + 5 * 3 + 2 * 3);
});

test('a second engine meets every value, in fewer rows', () => {
  const kept = rows.filter((row) => !row.at(-1).tag);
  expect(new Set(kept.flatMap((row) => row.slice(0, -1)))).toEqual(new Set(LISTS.flat()));
  expect(kept.length).toBeLessThan(rows.length / 2);
});
