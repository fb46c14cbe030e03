import { carousel, expect, items, test } from '../support/test.ts';

const withInterval = (value, usual) =>
  carousel(
    `data-auto-scroll data-auto-scroll-interval="${usual}" data-num-items-visible="1"`,
    items(4).replace('data-n="2"', `$& data-freighter-interval="${value}"`),
  );

test('autoplay stays on an item that asks for longer, until it no longer asks', async ({ site }) => {
  await site.open(withInterval('“600 s”', 1));
  await site.sees('2');
  await site.edit('await nextFrames(20)');
  await site.sees('2');
  await site.edit(`c.children[1].removeAttribute('data-freighter-interval')`);
  await site.sees('4');
});

test('an item may ask for less, and the next has the usual wait', async ({ site }) => {
  await site.open(withInterval('0,02s', '600s'));
  await site.run('f.next()');
  await site.sees('3');
  await site.edit('await nextFrames(20)');
  await site.sees('3');
});

test('a bad interval warns once, and the usual one applies', async ({ site }) => {
  await site.open(withInterval('long', 1));
  await site.sees('4');
  expect(site.warnings).toEqual([expect.stringContaining('data-freighter-interval="long" is not valid')]);
});
