import { coloursAt } from '../../support/colours.ts';
import { SCRIPT, carousel, expect, items, test } from '../../support/test.ts';
import { BOOTSTRAP, middleOf, topAt } from './libraries.ts';

const ONE = 'data-num-items-visible="1"';
const TALL = '<div style="height:3000px"></div>';
const BACKDROP = '<div id="backdrop" style="position:fixed;inset:0;z-index:1050"></div>';
const modal = (attributes = 'hidden') =>
  `<div id="m" ${attributes} style="position:fixed;inset:100px;z-index:1055;background:#fff"></div>`;
const inItem = (number, content, tag = 'div') => items(6, tag, (n) => (n === number ? content : n));
const expectOnTop = (site, point, id) => expect.poll(() => topAt(site, point)).toBe(id);
/** A click on whatever is on top there. */
const clickOn = async (page, locator) => page.mouse.click(...(await middleOf(locator)));

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  for (const [where, css] of [
    ['in an item', '.i a { z-index: 99999 }'],
    ['on an item', '.i { z-index: 99999 }'],
    ['on the container', '#c { position: relative; z-index: 50 }'],
  ]) {
    test(`a z-index ${where} does not cover the arrows of a ${tag}`, async ({ site, page }) => {
      const cover = () => '<a href="#followed" style="position:absolute;inset:0"></a>';
      await site.open(`<style>${css}</style>${carousel(ONE, items(3, itemTag, cover), tag)}`);
      await site.sees('1');
      await clickOn(page, site.button('Next'));
      await site.sees('2');
      expect(page.url()).not.toContain('followed');
    });
  }

  test(`the arrows of a ${tag} go under a sticky header`, async ({ site }) => {
    await site.open(`<header id="header" style="position:sticky;top:0;z-index:1;height:100px"></header>
      <style>.i { z-index: 5 }</style>${carousel('', items(9, itemTag), tag)}${TALL}`);
    await site.sees('1 2 3');
    await site.edit('scrollTo(0, 140); await nextFrames()');
    await expectOnTop(site, await middleOf(site.button('Next')), 'header');
  });

  test(`a scrolling box clips the arrows of a ${tag}`, async ({ site }) => {
    await site.open(`<div id="above" style="height:100px"></div><div id="box" style="height:300px;overflow:auto">
      ${carousel('data-item-height="200"', items(9, itemTag), tag)}${TALL}</div>`);
    await site.sees('1 2 3');
    await site.edit('box.scrollTop = 160; await nextFrames()');
    await expectOnTop(site, await middleOf(site.button('Next')), 'above');
  });

  test(`a Bootstrap modal in a ${tag} opens above its backdrop, holds autoplay and closes`, async ({
    site,
    page,
  }) => {
    const card = `<button data-bs-toggle="modal" data-bs-target="#m" style="margin:60px">Open</button>
      <div id="m" class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
      <button id="shut" data-bs-dismiss="modal" style="height:200px">Shut</button></div></div></div>`;
    await site.open(carousel('', inItem(1, card, itemTag), tag), { head: BOOTSTRAP + SCRIPT });
    await site.press('Open');
    await expect(page.locator('#m')).toBeFocused();
    await expectOnTop(site, await middleOf(page.locator('#shut')), 'shut');
    expect(await topAt(site, await middleOf(site.button('Next')))).toBe('m');

    await site.run(`c.dataset.autoScrollInterval = 1; f.play(); await nextFrames(20)`);
    await site.sees('1 2 3');
    await clickOn(page, page.locator('#shut'));
    await site.sees('4 5 6');
  });
}

for (const [way, attributes, css, open] of [
  ['`hidden`', 'hidden', '', 'm.hidden = false'],
  ['a class', '', '#m:not(.on) { visibility: hidden }', `m.className = 'on'`],
  [
    '`aria-hidden`',
    'aria-hidden="true"',
    '#m[aria-hidden] { display: none }',
    `m.removeAttribute('aria-hidden')`,
  ],
  ['`:target`', '', '#m:not(:target) { display: none }', `location.hash = 'm'`],
  ['being inserted', 'hidden', '', 'm.replaceWith(Object.assign(m.cloneNode(), { hidden: false }))'],
]) {
  test(`a layer that opens by ${way} lies above its backdrop`, async ({ site }) => {
    await site.open(`<style>${css}</style>${carousel('', inItem(2, modal(attributes)))}${BACKDROP}`);
    await site.sees('1 2 3');
    await site.edit(`await nextFrames(4); ${open}`);
    await expectOnTop(site, [450, 400], 'm');
  });
}

test('a dialog that is open from the start lies above its backdrop, far down the page too', async ({
  site,
}) => {
  await site.open(TALL + carousel('', inItem(2, modal('role="dialog"'))) + BACKDROP);
  await expectOnTop(site, [450, 400], 'm');
});

test('a modal that opens out of view brings its item, and keeps it when the view narrows', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-num-items-visible="1 600:3"', inItem(5, modal())) + BACKDROP);
  await site.sees('1 2 3');
  await site.edit('m.hidden = false');
  await site.sees('3 4 5');
  await page.setViewportSize({ width: 400, height: 700 });
  await site.sees('5');
  await expectOnTop(site, [200, 400], 'm');
});

test('once a layer has closed, the arrows are on top of everything again', async ({ site, page }) => {
  await site.open(`<style>.i { z-index: 2000 }</style>${carousel('', inItem(1, modal('')))}`);
  await expect(page.locator('#c')).toHaveCSS('isolation', 'auto');
  await site.edit('m.hidden = true');
  await expect(page.locator('#c')).toHaveCSS('isolation', 'isolate');
  await clickOn(page, site.button('Next'));
  await site.sees('2 3 4');
});

test('a logo blends with the page behind it, also one that a move brings in', async ({ site, page }) => {
  const logo = '<div style="height:150px;background:#fff;mix-blend-mode:multiply"></div>';
  await site.open(`<div style="background:#f00">${carousel(ONE, inItem(2, logo))}</div>`);
  await site.press('Next');
  await site.sees('2');
  await expect.poll(() => coloursAt(page, [[450, 75]])).toEqual(['255,0,0']);
});

test('the contents of a carousel that is off screen are not looked at', async ({ site }) => {
  const spy = `<script>{
    const original = getComputedStyle;
    window.reads = 0;
    getComputedStyle = (element) => ((reads += element.localName === 'b'), original(element));
  }</script>`;
  await site.open(
    TALL +
      carousel(
        '',
        items(9, 'div', (n) => `<b>${n}</b>`),
      ),
    { head: spy + SCRIPT },
  );
  expect(await site.edit('await nextFrames(4); return reads')).toBe(0);
  await site.edit('c.scrollIntoView()');
  await expect.poll(() => site.edit('return reads')).toBe(3);
});
