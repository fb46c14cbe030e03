import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { followPosition } from '../../src/model/follow-position.ts';
import { RESIZING_METHODS, geometryOf } from '../../src/model/geometry.ts';
import { modulo } from '../../src/model/numbers.ts';
import { pitchAt, placeAfter } from '../../src/model/track.ts';
import { fitting } from '../../src/plugins/own-widths/fitting.ts';
import { WRAPPING_METHODS, courseOf, distanceOf, pageAt, pageCount } from '../../src/model/wrapping.ts';

const holds = (name, inputs, check) =>
  test(name, () => fc.assert(fc.property(fc.record(inputs), check), { seed: 1, numRuns: 500 }));
const between = (min, max) => fc.integer({ min, max });

const course = fc
  .tuple(fc.constantFrom(...WRAPPING_METHODS), between(1, 40), between(1, 8))
  .map((parts) => courseOf(...parts));
const moves = { course, seed: fc.nat(), step: between(1, 60) };
const after = (on, position, items) => modulo(position + distanceOf(on, position, items), on.total);

holds('a move ends on a position that exists', { ...moves, step: between(-60, 60) }, (given) => {
  const position = given.seed % (given.course.lastPosition + 1);
  expect(after(given.course, position, given.step)).toBeLessThanOrEqual(given.course.lastPosition);
});

holds('Previous mirrors Next', moves, ({ course: on, seed, step }) => {
  const position = seed % (on.lastPosition + 1);
  expect(distanceOf(on, position, step) + distanceOf(on, on.lastPosition - position, -step)).toBe(0);
});

holds('on a ring, Next always moves forwards', moves, ({ course: on, seed, step }) => {
  fc.pre(on.isRing);
  expect(distanceOf(on, seed % (on.lastPosition + 1), step)).toBeGreaterThan(0);
});

holds('Next from the start visits each page in turn', moves, ({ course: on, step }) => {
  let position = 0;
  for (let page = 0; page < pageCount(on, step); page++) {
    expect(pageAt(on, step, position)).toBe(page);
    position = after(on, position, step);
  }
});

const sizing = {
  method: fc.constantFrom(...RESIZING_METHODS),
  count: between(1, 8),
  itemLength: between(10, 400),
  spacing: between(0, 30),
  reserve: between(0, 40),
  length: between(400, 2000),
};

holds('a row keeps its spacing and is centred, unless `none` is clipped at its end', sizing, (given) => {
  const { count, itemLength, spacing, lead } = geometryOf(given, given.length);
  const row = count * itemLength + (count - 1) * spacing;
  const centred = (given.length - row) / 2;
  expect(spacing).toBeGreaterThanOrEqual(given.spacing);
  expect(lead).toBeCloseTo(given.method === 'none' ? Math.max(centred, given.reserve) : centred);
});

holds('stretched items fill the room', { ...sizing, method: fc.constant('stretch') }, (given) => {
  const { count, itemLength, spacing } = geometryOf(given, given.length);
  expect(count * (itemLength + spacing) - spacing).toBeCloseTo(given.length - 2 * given.reserve);
});

const track = fc
  .tuple(fc.array(between(5, 300), { minLength: 1 }), between(0, 20))
  .map(([lengths, spacing]) => ({ lengthAt: (slot) => lengths[modulo(slot, lengths.length)], spacing }));

holds(
  'going along a track and back ends where it began',
  { track, place: between(-90, 90), pixels: between(-3000, 3000) },
  (given) => {
    const there = placeAfter(given.track, given.place / 7, given.pixels);
    expect(placeAfter(given.track, there, -given.pixels)).toBeCloseTo(given.place / 7);
  },
);

holds('as many items fit as can, and at least one', { track, room: between(1, 1500) }, (given) => {
  const [count] = fitting(given.track, 0, 1, given.room);
  const lengthOf = (items) =>
    Array.from({ length: items }, (_, slot) => pitchAt(given.track, slot)).reduce((a, b) => a + b) -
    given.track.spacing;
  expect(count === 1 || lengthOf(count) <= given.room).toBe(true);
  expect(lengthOf(count + 1)).toBeGreaterThan(given.room);
});

const LETTERS = [...'abcdefghij'];

holds(
  'through an edit the first visible item stays first, or else its successor',
  { after: fc.shuffledSubarray([...LETTERS, 'x', 'y']), position: between(0, 9) },
  (given) => {
    const heir = LETTERS.slice(given.position).find((letter) => given.after.includes(letter));
    fc.pre(Boolean(heir));
    expect(given.after[followPosition(LETTERS, given.after, given.position)]).toBe(heir);
  },
);

test('a list that is replaced whole has no item to follow', () => {
  expect(followPosition(LETTERS, [...'klmnop'], 4)).toBeUndefined();
});
