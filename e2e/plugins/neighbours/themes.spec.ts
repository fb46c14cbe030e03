import { coloursAt } from '../../support/colours.ts';
import { SCRIPT, carousel, expect, expectNear, items, test } from '../../support/test.ts';
import { BOOTSTRAP, middleOf } from './libraries.ts';

const ONE = 'data-num-items-visible="1"';

test('a theme’s :focus rule frames the carousel only when that has the keyboard focus itself', async ({
  site,
  page,
}) => {
  await site.open(`<style>:focus { outline: 2px solid black }</style>${carousel('tabindex="0"')}`);
  await page.keyboard.press('Tab');
  await expect(page.locator('#c')).toHaveCSS('outline-style', 'solid');
  await site.press('Next');
  await site.sees('2 3 4');
  await expect(page.locator('#c')).toHaveCSS('outline-style', 'none');
});

test('copies leave the page’s view transitions running', async ({ site }) => {
  const named = items(2, 'div', (n) => `<p style="view-transition-name: words-${n}">${n}</p>`);
  await site.open(
    `<style>.i:first-child { view-transition-name: first }</style>${carousel('data-wrap="loop"', named)}`,
  );
  await site.sees('1 2 1');
  test.skip(await site.edit('return !document.startViewTransition'), 'no view transitions');
  expect(await site.edit('await document.startViewTransition(() => {}).ready; return "runs"')).toBe('runs');
});

for (const blend of ['normal', 'multiply']) {
  test(`with fade, a ${blend} shade with a negative z-index lies over its item’s background`, async ({
    site,
    page,
  }) => {
    await site.open(`<style>.i { background: #ff0 }
      b { position: absolute; inset: 0; z-index: -1; background: #f00; mix-blend-mode: ${blend} }</style>
      ${carousel(
        `data-fade ${ONE}`,
        items(3, 'div', () => '<b></b>'),
      )}`);
    await site.press('Next');
    await site.sees('2');
    await site.edit('await nextFrames(4)');
    expect(await coloursAt(page, [[450, 75]])).toEqual(['255,0,0']);
  });
}

test('with fade, a modal in an item still lies above its backdrop', async ({ site }) => {
  const modal = '<div id="m" style="position:fixed;inset:100px;z-index:20"></div>';
  await site.open(`${carousel(
    `data-fade ${ONE}`,
    items(3, 'div', (n) => (n === 1 ? modal : n)),
  )}
    <div style="position:fixed;inset:0;z-index:10"></div>`);
  await expect.poll(() => site.edit('return document.elementFromPoint(450, 400).id')).toBe('m');
});

for (const dir of ['ltr', 'rtl']) {
  for (const [kind, attributes] of [
    ['with a scrollbar', 'data-scrollbar'],
    ['too low for its arrows', `${ONE} data-item-height="40"`],
  ]) {
    test(`a vertical list ${kind} has its focus ring in place, and the page no sideways scroll, ${dir}`, async ({
      site,
      page,
    }) => {
      const links = items(9, 'li', (n) => `<a href="#${n}" style="display:block;height:40px">${n}</a>`);
      await site.open(carousel(`data-vertical ${attributes}`, links, 'ul'));
      await site.edit(`document.dir = '${dir}'; await nextFrames(4)`);
      await page.keyboard.press('Tab');
      const [ring, link] = [
        await page.locator('.ring').boundingBox(),
        await page.locator('a:focus').boundingBox(),
      ];
      expectNear(ring.x, link.x);
      expectNear(ring.width, link.width);
      expect(await site.edit('return document.documentElement.scrollWidth - innerWidth')).toBe(0);
    });
  }
}

test('the block that Shopify’s editor selects is shown and held, in a section that it has just replaced too', async ({
  site,
}) => {
  const section = carousel(`${ONE} data-auto-scroll data-auto-scroll-interval="1"`);
  const tell = (type, number) =>
    `document.querySelector('[data-n="${number}"]').dispatchEvent(new CustomEvent('shopify:block:${type}', { bubbles: true }))`;
  await site.open(`<script>Shopify = { designMode: true }</script><main>${section}</main>`);
  await site.edit(`${tell('select', 6)}; await nextFrames(10)`);
  await site.sees('6');
  await site.edit(`c.outerHTML = ${JSON.stringify(section)}; ${tell('select', 7)}; await nextFrames(10)`);
  await site.sees('7');
  await site.edit(tell('deselect', 7));
  await site.sees('9');
});

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`Tab and Shift+Tab go round a Bootstrap modal by way of the arrows of a ${tag} @engine`, async ({
    site,
    page,
  }) => {
    await site.open(
      `<a href="#before">Before</a><div id="m" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
      <button>Shut</button>${carousel('', items(9, itemTag), tag)}</div></div></div><a href="#after">After</a>`,
      { head: BOOTSTRAP + SCRIPT },
    );
    await site.edit('new bootstrap.Modal(m).show()');
    await site.sees('1 2 3');
    await page.keyboard.press('Tab');
    for (const [key, names] of [
      ['Shift+Tab', ['Next', 'Previous', 'Shut']],
      ['Tab', ['Previous', 'Next', 'Shut']],
    ]) {
      for (const name of names) {
        await page.keyboard.press(key);
        await expect(site.button(name)).toBeFocused();
      }
    }
  });

  test(`the arrows of a ${tag} make way for those of the carousels around it`, async ({ site, page }) => {
    const around = (id, content) => carousel(`id="${id}" ${ONE}`, `<div>${content}</div><div>Other</div>`);
    await site.open(around('outer', around('middle', carousel('', items(9, itemTag), tag))));
    const arrows = await page.getByRole('button', { name: 'Next' }).all();
    const places = async () => (await Promise.all(arrows.map(middleOf))).map(([x]) => x).sort();
    await expect.poll(places).toEqual([784, 828, 872]);
    await page.mouse.click(784, 75);
    await site.sees('2 3 4');
  });
}

test('a transparent row is not looked at off screen, and ever more seldom on screen', async ({
  site,
  page,
}) => {
  const spy = `<script>{
    const original = setTimeout;
    window.waits = [];
    setTimeout = setInterval = (work, wait) => (wait >= 100 && waits.push(wait), original(work, wait / 20));
  }</script>`;
  await site.open(`<div style="height:3000px"></div>${carousel('style="opacity:0"', items(9, 'li'), 'ul')}`, {
    head: spy + SCRIPT,
  });
  expect(await site.edit('await nextFrames(10); return waits')).toEqual([]);
  await site.edit('c.scrollIntoView()');
  await expect.poll(() => site.edit('return Math.max(...waits)')).toBeGreaterThan(5000);

  // Emptied by the key itself, since the long wait can be renewed at any time before it.
  await site.edit(`addEventListener('keydown', () => (waits = []), { capture: true, once: true })`);
  await page.keyboard.press('a');
  expect(await site.edit('return waits[0]')).toBe(100);
});
