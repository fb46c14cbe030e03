import { carousel, expect, items, test } from '../support/test.ts';

const named = (count) => items(count).replace(/data-n="(\d+)"/g, '$& id="item-$1"');
const linked = (attributes = '', count = 9) =>
  carousel(`${attributes} data-hash data-num-items-visible="1"`, named(count));
const fragment = (site) => expect.poll(() => site.edit('return location.hash'));

for (const dir of ['ltr', 'rtl']) {
  for (const wrap of ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind']) {
    test(`${dir}, ${wrap}: the address picks the item, and follows a move without adding history`, async ({
      site,
    }) => {
      await site.open(`<main dir="${dir}">${linked(`data-wrap="${wrap}"`)}</main>`, { hash: '#item-4' });
      await site.sees('4');
      const length = await site.edit(`history.replaceState({ mine: 1 }, ''); return history.length`);
      await site.press('Next');
      await fragment(site).toBe('#item-5');
      expect(await site.edit('return [history.length, history.state]')).toEqual([length, { mine: 1 }]);
    });
  }
}

test('a link in the page shows its item, far into a long list too', async ({ site, page }) => {
  await site.open(`<a href="#item-250">Go</a>${linked('', 300)}`);
  await page.getByText('Go', { exact: true }).click();
  await site.sees('250');
});

test('an item that arrives late answers the address', async ({ site }) => {
  await site.open(linked(), { hash: '#late' });
  await site.edit(`c.append(Object.assign(makeItem('x'), { id: 'late' }))`);
  await site.sees('x');
});

test("someone else's fragment stays", async ({ site }) => {
  await site.open(linked(), { hash: '#/route' });
  await site.press('Next');
  await site.sees('2');
  await fragment(site).toBe('#/route');
});

test('autoplay does not rewrite the address', async ({ site }) => {
  await site.open(linked('data-auto-scroll data-auto-scroll-interval="20"', 3));
  await site.sees('3');
  await fragment(site).toBe('');
});
