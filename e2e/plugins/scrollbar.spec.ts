import { carousel, expect, expectNear, items, test } from '../support/test.ts';
import { NO_TOUCH, fingerOn } from '../support/touch.ts';
import { expectLeft, ownGrid } from '../support/shops.ts';

const withBar = (attributes = '', ...rest) => carousel(`${attributes} data-scrollbar`, ...rest);
const bar = (page) => page.locator('[part=freighter-scrollbar]');
const thumb = (page) => page.locator('[part=freighter-scrollbar-thumb]');
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Waits until the thumb covers this stretch of the bar, in hundredths from the left or the top. */
function expectThumb(page, from, to) {
  async function stretch() {
    const [whole, part] = [await bar(page).boundingBox(), await thumb(page).boundingBox()];
    const [start, length] = whole.width > whole.height ? ['x', 'width'] : ['y', 'height'];
    return [0, part[length]].map((end) =>
      Math.abs(Math.round((100 * (part[start] + end - whole[start])) / whole[length])),
    );
  }
  return expect.poll(stretch).toEqual([from, to]);
}

for (const [name, markup, atStart, atEnd, pull] of [
  ['a div', withBar('', items(12)), [0, 25], [75, 100], [700, 0]],
  ['a list from right to left', withBar('dir="rtl"', items(12, 'li'), 'ul'), [75, 100], [0, 25], [-700, 0]],
  ['a vertical row', withBar('data-vertical', items(12)), [0, 25], [75, 100], [0, 400]],
  ['rows', withBar('data-rows="2"', items(12)), [0, 50], [50, 100], [500, 0]],
  ['a fraction', withBar('data-num-items-visible="2.4"', items(12)), [0, 20], [80, 100], [750, 0]],
  ['a centred belt', withBar('data-center data-wrap="loop"', items(12)), [0, 25], [75, 100], [700, 0]],
  ['a fade', withBar('data-fade', items(12)), [0, 25], [75, 100], [700, 0]],
  ['the page’s own grid', ownGrid('data-scrollbar', items(12)), [0, 25], [75, 100], [700, 0]],
]) {
  test(`on ${name} it shows the share in view, and can be dragged to the end`, async ({ site, page }) => {
    await site.open(markup);
    await expectThumb(page, ...atStart);
    await site.drag(middleOf(await thumb(page).boundingBox()), pull);
    await expect(page.locator('[data-n="12"]')).toHaveAttribute('data-freighter-visible');
    await expectThumb(page, ...atEnd);
  });
}

test('the row follows the thumb, and ends on an item unless it scrolls freely', async ({ site, page }) => {
  await site.open(withBar());
  await site.drag(middleOf(await thumb(page).boundingBox()), [130, 0], { release: false });
  expectNear((await site.shown())[0].left, -90);
  await page.mouse.up();
  await expectLeft(site, 2, 0);
  await site.edit(`c.toggleAttribute('data-free-scroll')`);
  await site.drag(middleOf(await thumb(page).boundingBox()), [30, 0]);
  await expectLeft(site, 2, -90);
});

test('the thumb follows a drag of the row, an edit and a click on the bar', async ({ site, page }) => {
  await site.open(withBar('', items(10)));
  await site.drag([600, 30], [-300, 0], { release: false });
  await expectThumb(page, 10, 40);
  await page.mouse.up();
  await site.edit(`for (let name = 11; name <= 20; name++) c.append(makeItem(name))`);
  await expectThumb(page, 5, 20);
  await bar(page).click({ position: { x: 895, y: 14 } });
  await site.sees('18 19 20');
});

test('a finger can take the thumb through a long list', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  await site.open(withBar('', items(3000)));
  const finger = await fingerOn(page);
  await finger.swipe(middleOf(await thumb(page).boundingBox()), [885, 0]);
  await site.sees('2998 2999 3000');
});

test('it has room of its own, clear of the items and the other controls', async ({ site, page }) => {
  for (const attributes of ['', 'data-button-place="below"', 'data-vertical']) {
    await site.open(withBar(`${attributes} data-dots data-auto-scroll data-auto-scroll-interval="99s"`));
    const [own, row] = [await bar(page).boundingBox(), await page.locator('#c').boundingBox()];
    if (attributes !== 'data-vertical') expect(own.y).toBeGreaterThanOrEqual(150);
    for (const button of await page.getByRole('button').all()) {
      const { x, y, width, height } = await button.boundingBox();
      const overlaps =
        x < own.x + own.width && own.x < x + width && y < own.y + own.height && own.y < y + height;
      expect(overlaps, `${attributes} ${await button.getAttribute('part')}`).toBe(false);
      expect(y + height).toBeLessThanOrEqual(row.y + row.height);
    }
  }
});

test('it takes no room when everything fits, and only shows where visitors may not move it', async ({
  site,
  page,
}) => {
  await site.open(withBar('data-scrollable="false"', items(3)));
  await expect(bar(page)).toBeHidden();
  expect(await site.edit('return c.offsetHeight')).toBe(150);
  await site.edit(`c.append(makeItem('4'))`);
  await site.drag(middleOf(await thumb(page).boundingBox()), [300, 0]);
  await site.sees('1 2 3');
  await site.edit(`c.removeAttribute('data-scrollbar')`);
  await expect(bar(page)).toHaveCount(0);
});

test('Pause stands in the same place beside a vertical bar, whichever came first', async ({ site }) => {
  const options = 'data-vertical data-scrollbar data-auto-scroll-interval="60s"';
  await site.open(carousel(`${options} data-auto-scroll`));
  const fresh = await site.button('Pause').boundingBox();
  await site.open(carousel(options));
  await site.edit('c.dataset.autoScroll = true');
  await expect.poll(() => site.button('Pause').boundingBox()).toEqual(fresh);
});
