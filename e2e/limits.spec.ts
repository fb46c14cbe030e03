import { carousel, expect, items, test } from './support/test.ts';

test('a long list displays only what is near the view, wherever that is', async ({ site }) => {
  await site.open(carousel('data-wrap="loop"', items(5000)));
  const displayed = () => site.edit('return [...c.children].filter((item) => item.checkVisibility()).length');
  await site.run('await f.goTo(4998)');
  await site.sees('4999 5000 1');
  expect(await displayed()).toBeLessThan(50);
});

test('past 100,000 items it refuses and leaves them in place, and starts when there are fewer', async ({
  site,
}) => {
  test.slow();
  // Items that take no room spare the test a long layout.
  await site.open(carousel('', '<i></i>'.repeat(100_000) + items(1)));
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('more than 100000 items')]);
  expect(await site.edit('return [c.children.length, c.lastElementChild.checkVisibility()]')).toEqual([
    100_001,
    true,
  ]);
  await site.edit('c.firstElementChild.remove()');
  await expect(site.button('Next')).toBeVisible();
  const refusal = await site.run(
    `try { f.addCarouselItems(makeItem('x')); } catch (error) { return error.name; }`,
  );
  expect([refusal, await site.edit('return c.children.length')]).toEqual(['RangeError', 100_000]);
});

test('1,000 can be visible, and more is refused', async ({ site }) => {
  await site.open(carousel('data-num-items-visible="1000"', items(1200)));
  await site.edit('c.dataset.numItemsVisible = 1001');
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('from 1 to 1000')]);
  expect(await site.shown()).toHaveLength(1000);
});
