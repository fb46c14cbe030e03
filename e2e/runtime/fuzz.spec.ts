import fc from 'fast-check';
import { expect, test } from '../support/test.ts';

const OPERATIONS = Number(process.env.FUZZ_OPERATIONS ?? 1200);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LANES = 2;

const index = fc.nat(70);
const count = fc.constantFrom(1, 1, 1, 2, 5, 40);
const named = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const values = (name, ...choices) => fc.tuple(fc.constant(name), fc.constantFrom(...choices));

const wrap = values('wrap', 'none', 'wrap-simple', 'wrap-smart', 'wrap-rewind');
const visible = values('visible', 1, 2, 3, 4, 6, 1.2, 2.6, '1 500:2 700:4');
const option = fc.oneof(
  wrap,
  wrap,
  visible,
  visible,
  values('step', 1, 2, 3, 7, 31),
  values('spacing', 0, 10),
  values('duration', 600_000, 600_000, 0),
  values('start', 1, 3),
  values('peek', 0, 0, 25),
  values('vertical', false, false, true),
  values('fade', false, false, false, true),
  values('center', false, true),
  values('rows', 1, 1, 2, 3),
  values('adaptive', false, true),
  values('free', false, true),
  values('scrollbar', false, true),
  values('bleed', false, true),
  values('effect', 'none', 'none', 'scale', 'coverflow', 'cards', 'custom'),
  fc.oneof(
    values('entrance', 'none', 'rise', 'fade', 'zoom'),
    values('dots', false, true),
    values('dotsLook', 'dots', 'bars', 'numbers', 'thumbnails', 'titles'),
    values('dotsPlace', 'below', 'over'),
    values('buttonLook', 'disc', 'outline', 'plain'),
  ),
);

const edit = fc.oneof(
  named('add', { index, count }),
  named('remove', { index, count }),
  named('reorder', { index, to: index }),
  named('hide', { index, byClass: fc.boolean() }),
);
const operation = fc.oneof(
  { weight: 8, arbitrary: edit },
  { weight: 4, arbitrary: named('attribute', { option }) },
  { weight: 2, arbitrary: named('property', { option }) },
  { weight: 4, arbitrary: named('step', { isOnward: fc.boolean() }) },
  { weight: 4, arbitrary: named('advance', { share: fc.integer({ min: 1, max: 99 }).map((n) => n / 100) }) },
  { weight: 2, arbitrary: named('finish') },
  {
    weight: 2,
    arbitrary: named('drag', { isOnward: fc.boolean(), isCancelled: fc.boolean(), meanwhile: edit }),
  },
  named('stepBy', { items: fc.integer({ min: -60, max: 60 }) }),
  named('goTo', { index }),
  named('turn'),
  named('resize', { width: fc.constantFrom(400, 600, 777) }),
  named('detach', { isBackAtOnce: fc.boolean() }),
);
const scenario = fc.record({
  tag: fc.constantFrom('div', 'ul'),
  count: fc.constantFrom(0, 1, 2, 3, 4, 5, 9, 60, 230),
  options: fc.array(option, { maxLength: 6 }),
  operations: fc.array(operation, { maxLength: 60, size: 'max' }),
});

const play = (page, each) =>
  page.evaluate(async (given) => (await import('/fixtures/fuzz/play.js')).play(given), each);

for (let lane = 0; lane < LANES; lane++) {
  test(`random use agrees with the model, lane ${lane + 1}`, async ({ page, site }) => {
    test.setTimeout(120_000 + OPERATIONS * 100);
    await site.open('<style>.gone { display: none }</style>');

    let played = 0;
    for (let round = 0; played < OPERATIONS / LANES; round++) {
      const property = fc.asyncProperty(scenario, async ({ options, ...each }) => {
        const settings = options.map((setting) => ({ name: 'attribute', option: setting }));
        const operations = [...settings, ...each.operations];
        await play(page, { ...each, operations });
        played += operations.length;
      });
      await fc.assert(property, { seed: SEED * 1e6 + round * LANES + lane, numRuns: 10, unbiased: true });
    }
    expect(site.warnings.filter((warning) => warning.match(/stopped|which failed/))).toEqual([]);
    if (process.env.FUZZ_OPERATIONS) console.log(`Lane ${lane + 1} played ${played} operations.`);
  });
}

test('a long move that edits turn into a whole lap shows no gap', async ({ page, site }) => {
  await site.open('');
  const operations = [
    { name: 'property', option: ['wrap', 'wrap-smart'] },
    { name: 'add', index: 0, count: 40 },
    { name: 'step', isOnward: true },
    { name: 'step', isOnward: false },
    { name: 'finish' },
    { name: 'goTo', index: 37 },
    { name: 'remove', index: 0, count: 3 },
    { name: 'advance', share: 0.4 },
  ];
  await expect(play(page, { tag: 'div', count: 0, operations })).resolves.toBeUndefined();
});
