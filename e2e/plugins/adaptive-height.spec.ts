import { carousel, expect, expectNear, items, test } from '../support/test.ts';
import { expectUntransformed, ownGrid } from '../support/shops.ts';

/** Items that are 100, 200, 300 and 400 px high, and so on from the start. */
const steps = (count, tag = 'div') =>
  items(
    count,
    tag,
    (number) => `<div style="height: ${100 * (((number - 1) % 4) + 1)}px; width: 900px"></div>`,
  );
const ADAPTIVE = 'data-adaptive-height data-num-items-visible="1" data-item-height="auto"';
const SLOW = 'data-transition-duration="60s" data-transition-timing-function="linear"';
const expectHeight = (site, height) => expect.poll(() => site.edit('return c.offsetHeight')).toBe(height);

for (const [name, markup, heights] of [
  ['one in view', carousel(ADAPTIVE, steps(4)), [100, 200, 300, 400]],
  [
    'two in view, on a belt',
    carousel(`data-num-items-visible="2" data-wrap="loop" ${ADAPTIVE}`, steps(4)),
    [200, 300, 400, 400, 200],
  ],
  ['a peek, which does not count', carousel(`data-peek data-wrap="loop" ${ADAPTIVE}`, steps(4)), [100, 200]],
  ['a fade', carousel(`data-fade data-wrap="rewind" ${ADAPTIVE}`, steps(3)), [100, 200, 300, 100]],
  ['own widths', carousel(`data-item-width="auto" ${ADAPTIVE}`, steps(4)), [100, 200, 300]],
  ['a long list with dots', carousel(`data-dots dir="rtl" ${ADAPTIVE}`, steps(500, 'li'), 'ul'), [136, 236]],
  [
    'the page’s own grid',
    ownGrid('data-adaptive-height data-button-place="over"', steps(9).replaceAll('900px', 'auto')),
    [300, 400],
  ],
]) {
  test(`the row is as high as what is in view: ${name}`, async ({ site }) => {
    await site.open(markup);
    for (const height of heights) {
      await expectHeight(site, height);
      await site.run('await f.next()');
    }
    await expectUntransformed(site);
  });
}

test('the height changes in step with a move, and the arrows follow', async ({ site }) => {
  await site.open(carousel(`${ADAPTIVE} ${SLOW}`, steps(4, 'li'), 'ul'));
  await site.run('f.goTo(2); freezeAt(0.5)');
  expectNear(await site.edit('return c.offsetHeight'), 200, 2);
  const [row, arrow] = [
    await site.edit('return c.getBoundingClientRect().top'),
    await site.button('Next').boundingBox(),
  ];
  expectNear(arrow.y + arrow.height / 2 - row, 100, 2);
  // A second move takes over from the height that the first had reached.
  expectNear(await site.run('f.goTo(0); freezeAt(0.5); return c.offsetHeight'), 150, 2);
});

test('an edit in mid-move leads to the new item’s height', async ({ site }) => {
  await site.open(carousel(`${ADAPTIVE} ${SLOW}`, steps(4)));
  await site.run('f.next(); freezeAt(0.5); c.children[1].remove()');
  expectNear(await site.edit('return c.offsetHeight'), 200, 3);
  await site.edit('finishMoves()');
  await expectHeight(site, 300);
});

test('the height stays under a drag, and follows the contents and the option at rest', async ({
  site,
  page,
}) => {
  await site.open(carousel(ADAPTIVE, steps(4)));
  await site.drag([600, 20], [-500, 0], { release: false });
  await expectHeight(site, 100);
  await page.mouse.up();
  await site.sees('2');
  await site.edit(`c.children[1].firstChild.style.height = '250px'`);
  await expectHeight(site, 250);
  await site.edit(`c.removeAttribute('data-adaptive-height')`);
  await expectHeight(site, 400);
});

test('a move straight after an instant one sets off from the right height', async ({ site }) => {
  await site.open(carousel(`data-transition-duration="0" ${ADAPTIVE} ${SLOW}`, steps(4)));
  const height = await site.run(`
    f.setCarouselProperties({ transitionDuration: 0 });
    f.goTo(3);
    await nextFrames(3);
    f.setCarouselProperties({ transitionDuration: 60000 });
    f.goTo(0);
    freezeAt(0);
    return c.offsetHeight;`);
  expect(height).toBe(400);
});
