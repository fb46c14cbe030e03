import { carousel, expect, items, test } from '../support/test.ts';

test('a long list displays only what is near the view, wherever that is', async ({ site }) => {
  await site.open(carousel('data-wrap="loop"', items(5000)));
  const displayed = () => site.edit('return [...c.children].filter((item) => item.checkVisibility()).length');
  await site.run('await f.goTo(4998)');
  await site.sees('4999 5000 1');
  expect(await displayed()).toBeLessThan(50);
});

for (const [markup, html, parent] of [
  ['its container', items(300), 'c'],
  ['a wrapped list', `<div role="list">${items(300)}</div>`, 'c.firstElementChild'],
]) {
  test(`edits near the end of a long list in ${markup} follow the rules for items`, async ({ site }) => {
    const list = `const list = ${parent};`;
    await site.open(carousel('', html));
    await site.sees('1 2 3');
    await site.edit(`${list} list.append(makeItem('a'), document.createElement('br'), makeItem('b'));
      list.insertAdjacentHTML('beforeend', '<div hidden></div><p></p><figcaption>Caption</figcaption>')`);
    await site.run('await f.goTo(1000)');
    await site.sees('300 a b');

    await site.edit(`${list} list.children[298].remove(); list.children[298].before(makeItem('c'))`);
    await site.run('await f.previous()');
    await site.sees('c 300 a');

    // A list that is all that is new is still only one item among the rest.
    await site.edit(`${list} while (list.children[250]) list.lastChild.remove()`);
    await site.sees('248 249 250');
    await site.edit(`${list} list.insertAdjacentHTML('beforeend', '<ul><li>x</li><li>y</li></ul>')`);
    expect(await site.run('return f.getCarouselState().carouselItems.length')).toBe(251);
  });
}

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

test('one hidden item is found among thousands that each have a class of their own', async ({ site }) => {
  const posts = items(2000, 'li').replace(/" data-n="(\d+)/g, ' post-$1$&');
  await site.open(`<style>.post-2, .sale .post-3 { display: none }</style>${carousel('', posts, 'ul')}`);
  await site.sees('1 3 4');
  await site.edit(`document.body.className = 'sale'`);
  await site.sees('1 4 5');
});

test('items under hundreds of parents are hidden live, and keep the focus', async ({ site, page }) => {
  const rows = items(300, 'a').replace(/<a(.*)/g, '<div><a href="#"$1</div>');
  await site.open(
    `<style>.sale div:nth-child(2) > a { display: none }</style>${carousel('data-items=".i"', rows)}`,
  );
  const first = page.getByRole('link', { name: '1', exact: true });
  await first.focus();
  await site.edit(`document.body.className = 'sale'`);
  await site.sees('1 3 4');
  await expect(first).toBeFocused();
});

test('a control in an undisplayed item means its own carousel, not one in another item', async ({ site }) => {
  const inner = carousel('id="inner" data-start="5"');
  await site.open(
    carousel(
      '',
      `<div>${inner}</div>${items(50)}<div><p data-freighter-status="{total}"></p></div>${items(50)}`,
    ),
  );
  await expect.poll(() => site.edit(`return c.querySelector('p').textContent`)).toBe('102');
});

for (const [markup, html] of [
  ['a div', carousel('class="row"')],
  ['a list', carousel('class="row"', items(9, 'li'), 'ul')],
  ['a wrapped list', carousel('class="row"', `<div><ul>${items(9, 'li')}</ul></div>`)],
]) {
  test(`many carousels on ${markup} share their style passes`, async ({ site, page, browserName }) => {
    test.skip(browserName !== 'chromium', 'The passes are counted through the DevTools protocol.');
    const count = 40;
    await site.open(carousel('data-num-items-visible="3 800:2"'));
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const passes = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'RecalcStyleCount')
        .value;
    const before = await passes();
    await site.edit(
      `c.insertAdjacentHTML('beforebegin', ${JSON.stringify(html.replace(' id="c"', '').repeat(count))})`,
    );
    await expect(page.locator('.row [data-freighter-visible]')).toHaveCount(3 * count);
    await site.sees('1 2');
    await page.setViewportSize({ width: 700, height: 700 });
    await site.sees('1 2 3');
    expect((await passes()) - before).toBeLessThan(count / 2);
  });
}
