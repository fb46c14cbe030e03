import fc from 'fast-check';
import { expect, test } from '../support/test.ts';

/** Each waits for several frames, so it plays fewer than the model of one carousel does. */
const OPERATIONS = Number(process.env.FUZZ_OPERATIONS ?? 1200) / 10;
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** For one operation, however many carousels it concerns. An exchange between two takes hundreds. */
const MOST_LAYOUTS = 40;

const STYLES = `<style>
  .columns-2, .columns-3 { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); margin: 0; padding: 0 }
  .columns-3 { grid-template-columns: repeat(3, minmax(0, 1fr)) }
  p { overflow: hidden }
  .other p { padding: 5px }
</style>`;

const index = fc.nat(20);
const named = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const sometimes = (arbitrary, freq) => fc.option(arbitrary, { nil: undefined, freq });

const request = sometimes(
  fc.record({
    way: fc.constantFrom('attribute', 'class', 'rule'),
    kind: fc.constantFrom('page', 'page', 'page', 'count', 'count', 'named', 'named', 'marquee'),
  }),
  3,
);

/** A grid, which may have a block in one of its cards, or a section round a block. */
function block(depth) {
  const grid = fc.record({
    request,
    tag: fc.constantFrom('div', 'ul'),
    columns: fc.constantFrom(2, 3),
    count: fc.integer({ min: 5, max: 7 }),
    ...(depth && { inCard: sometimes(fc.record({ index: fc.nat(4), block: block(depth - 1) }), 3) }),
  });
  if (!depth) return grid;
  return fc.oneof(grid, fc.record({ request, hasHeading: fc.boolean(), block: block(depth - 1) }));
}

const scenario = fc.record({
  plans: fc.array(block(3), { minLength: 1, maxLength: 2 }),
  operations: fc.array(
    fc.oneof(
      { weight: 6, arbitrary: named('ask', { index, request }) },
      { weight: 3, arbitrary: named('step', { index }) },
      named('toggleRule'),
      named('add', { index, place: fc.nat(5) }),
      named('remove', { index, place: fc.nat(5) }),
      named('resize', { width: fc.constantFrom(600, 777, 900) }),
      named('restyle'),
      named('reinsert'),
    ),
    { maxLength: 16 },
  ),
});

test('several carousels, nested and overlapping, agree with the model at little cost', async ({
  page,
  site,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'only Chromium counts its layouts');
  test.setTimeout(120_000 + OPERATIONS * 2000);
  await site.open('', { head: `${STYLES}<script src="/dist/freighter.min.js"></script>` });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layoutCount = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;

  let played = 0;
  let costliest = 0;
  const property = fc.asyncProperty(scenario, async ({ plans, operations }) => {
    site.warnings.length = 0;
    for (const operation of [{ name: 'start', plans }, ...operations, { name: 'end' }]) {
      const before = await layoutCount();
      await page.evaluate(
        async (given) => (await import('/fixtures/fuzz/several.js')).perform(given),
        operation,
      );
      const layouts = (await layoutCount()) - before;
      expect(layouts, `layouts for ${operation.name}`).toBeLessThanOrEqual(MOST_LAYOUTS);
      costliest = Math.max(costliest, layouts);
      played++;
    }
    expect(site.warnings.filter((warning) => /stopped|failed|until the next change/.test(warning))).toEqual(
      [],
    );
  });
  for (let round = 0; played < OPERATIONS; round++)
    await fc.assert(property, { seed: SEED * 1e6 + round, numRuns: 4, unbiased: true, endOnFailure: true });
  if (process.env.FUZZ_OPERATIONS)
    console.log(`Several carousels played ${played} operations. The costliest took ${costliest} layouts.`);
});
