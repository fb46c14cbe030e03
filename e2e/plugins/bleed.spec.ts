import { carousel, expect, items, pairwise, test } from '../support/test.ts';

/** A column of 500 px in the middle of the window, which is 900 px wide. */
const column = (content, attributes = '') =>
  `<style>.i { background: linen }</style><main style="width: 500px; margin: auto" ${attributes}>${content}</main>`;
const BLEED = 'data-bleed data-num-items-visible="2"';
const links = (count) => items(count, 'div', (number) => `<a href="#${number}">Link ${number}</a>`);

const itemsAt = (site, ...places) =>
  site.edit(
    `return ${JSON.stringify(places)}.map((x) => document.elementFromPoint(x, 20)?.closest('.i')?.dataset.n ?? '-').join(' ')`,
  );
const sidewaysScroll = (site) =>
  site.edit('return document.documentElement.scrollWidth - document.documentElement.clientWidth');

const SIZINGS = {
  even: 'data-num-items-visible="2"',
  'own widths': 'data-item-width="auto"',
  page: 'data-resize="page" data-num-items-visible="1:auto" style="display: grid; grid-template-columns: 1fr 1fr; margin: 0; padding: 0"',
};

for (const [sizing, dir, tag, details] of pairwise(Object.keys(SIZINGS), ['ltr', 'rtl'], ['div', 'ul'])) {
  test(
    `${sizing}, ${dir}, ${tag}: neighbours reach the window’s edges, and nothing else changes @engine`,
    details,
    async ({ site }) => {
      const row = carousel(
        `${SIZINGS[sizing]} data-start="4" data-button-place="over"`,
        items(9, tag === 'ul' ? 'li' : 'div'),
        tag,
      );
      await site.open(`<style>.i { width: 250px; height: 150px }</style>${column(row)}`);
      await site.edit(`document.dir = '${dir}'`);
      const inOrder = (view) => (dir === 'rtl' ? view.split(' ').reverse().join(' ') : view);
      const without = await site.sees(inOrder('4 5'));
      const arrow = await site.button('Next').boundingBox();

      await site.edit(`c.classList.add('freighter--bleed')`);
      await expect.poll(() => itemsAt(site, 5, 300, 600, 880)).toBe(inOrder('3 4 5 6'));
      expect(await site.shown()).toEqual(without);
      expect(await site.button('Next').boundingBox()).toEqual(arrow);
      expect(await sidewaysScroll(site)).toBe(0);

      await site.run(
        `c.dataset.transitionDuration = '60s'; Freighter.get(c).next(); await nextFrames(); freezeAt(0.5); await nextFrames()`,
      );
      expect(await itemsAt(site, 5, 880)).toBe(inOrder('3 7'));
      expect(await site.edit('return document.documentElement.scrollHeight')).toBe(700);
      expect(await sidewaysScroll(site)).toBe(0);

      await site.edit(`finishMoves(); c.className = ''`);
      await expect.poll(() => itemsAt(site, 5, 300, 600, 880)).toBe(inOrder('- 5 6 -'));
      expect(await site.edit(`return c.querySelectorAll('[aria-hidden], .i > [inert]').length`)).toBe(0);
    },
  );
}

test('it stops at an ancestor that clips, which does not scroll either, and not at the container @engine', async ({
  site,
}) => {
  await site.open(
    `<section style="width: 700px; margin: auto; overflow: auto">${column(carousel(`${BLEED} data-start="4" style="overflow: hidden"`))}</section>`,
  );
  await expect.poll(() => itemsAt(site, 50, 150, 750, 850)).toBe('- 3 6 -');
  expect(await site.edit(`return c.closest('section').scrollWidth`)).toBe(700);
});

test('a list that is shorter than the window keeps all its items', async ({ site }) => {
  await site.open(column(carousel(`${BLEED} data-start="2"`, items(4))));
  await expect.poll(() => itemsAt(site, 5, 300, 600, 880)).toBe('1 2 3 4');
});

test('it fills a window that grows around a fixed column, with copies on a short ring', async ({
  site,
  page,
}) => {
  await site.open(column(carousel(`${BLEED} data-wrap="loop"`, items(3))));
  await expect.poll(() => itemsAt(site, 5, 880)).toBe('3 3');
  await page.setViewportSize({ width: 2400, height: 700 });
  await expect.poll(() => itemsAt(site, 5, 2380)).toBe('3 3');
  await site.edit(`c.querySelectorAll('[data-n="1"]')[0].remove()`);
  await expect.poll(() => itemsAt(site, 5, 2380)).toBe('2 3');
});

test('a slice outside the row can be clicked and dragged, but not tabbed to or followed', async ({
  site,
  page,
}) => {
  await site.open(column(`${carousel(`${BLEED} data-buttons="false"`, links(9))}<button>After</button>`));
  await site.sees('1 2');
  await site.expectAccessible();
  await page.getByText('Link 2').focus();
  await page.keyboard.press('Tab');
  await expect(site.button('After')).toBeFocused();

  await page.mouse.click(715, 8);
  await site.sees('2 3');
  expect(await site.edit('return location.hash')).toBe('');
  await site.drag([850, 100], [-120, 0]);
  await site.sees('3 4');
  await page.getByText('Link 4').click();
  expect(await site.edit('return location.hash')).toBe('#4');
  await site.run('f.destroy()');
  expect(await site.edit(`return c.querySelectorAll('[inert], [aria-hidden], [tabindex]').length`)).toBe(0);
});

test('an item that is a link gives up the focus as it becomes a slice, and is then no Tab stop', async ({
  site,
  page,
}) => {
  await site.open(
    `<button>Before</button>${column(carousel(BLEED, items(9, 'a').replaceAll('<a ', '<a href="#go" ')))}`,
  );
  await page.locator('[data-n="1"]').focus();
  await site.run('await f.next()');
  await expect(page.locator('[data-n="2"]')).toBeFocused();
  expect(
    await site.edit('return [...c.children].filter((item) => !item.inert && item.tabIndex >= 0).length'),
  ).toBe(2);
  await page.mouse.click(100, 100);
  await site.sees('1 2');
  expect(await site.edit('return location.hash')).toBe('');
});

test('the links in a copy work once it comes into view', async ({ site, page }) => {
  await site.open(column(carousel(`${BLEED} data-wrap="loop" data-buttons="false"`, links(3))));
  await site.run(
    `await f.next(); c.firstElementChild.title = 'edited'; await f.next(); c.dataset.numItemsVisible = 5`,
  );
  await site.sees('3 1 2 3 1');
  expect(await site.edit(`return c.querySelectorAll('[data-freighter-visible] [inert]').length`)).toBe(0);
  await page.mouse.click(615, 8);
  expect(await site.edit('return location.hash')).toBe('#1');
});

test('`position: fixed` works in an item, and the page still does not scroll sideways', async ({ site }) => {
  const modal = '<div id="modal" hidden style="position: fixed; inset: 0">Modal</div>';
  await site.open(
    column(
      carousel(
        BLEED,
        items(9, 'div', (number) => (number === 1 ? modal : number)),
      ),
    ),
  );
  await site.edit('modal.hidden = false');
  await expect.poll(() => site.edit('return modal.offsetWidth')).toBe(900);
  expect(await sidewaysScroll(site)).toBe(0);
  await site.edit('modal.hidden = true');
  await expect.poll(() => itemsAt(site, 880)).toBe('3');
});
