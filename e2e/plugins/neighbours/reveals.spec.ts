import { carousel, expect, items, test } from '../../support/test.ts';
import { GRID, middleOf, topAt } from './libraries.ts';

/** Each has controls that stand outside its row, which is `#row`. */
const SHAPES = {
  'a list': `<ul id="row" data-freighter data-num-items-visible="3">${items(9, 'li')}</ul>`,
  'a grid in a section': `${GRID}<section data-freighter data-resize="page" data-button-place="over">
    <h2>New</h2><div id="row" class="grid">${items(9)}</div></section>`,
};
const AFTER = '<div id="after" style="height: 600px"></div>';

const opacityOf = (button) => button.evaluate(({ parentElement }) => getComputedStyle(parentElement).opacity);

for (const [shape, markup] of Object.entries(SHAPES)) {
  for (const [way, reveal] of [
    ['a class on it', 'row.classList.add("in")'],
    ['a class above it', 'document.body.classList.add("in")'],
    ['its style', 'Object.assign(row.style, { opacity: 1, transform: "none" })'],
    ['animate()', 'row.animate({ opacity: 1, transform: "none" }, { duration: 400, fill: "forwards" })'],
  ]) {
    test(`the arrows wait for ${shape} that slides in by ${way}, and end over it`, async ({ site, page }) => {
      await site.open(`<style>#row { opacity: 0; transform: translateY(100px); transition: opacity 0.4s, transform 0.4s }
        #row.in, .in #row { opacity: 1; transform: none }</style>${markup}`);
      const next = site.button('Next');
      await expect.poll(() => opacityOf(next)).toBe('0');

      await site.edit(reveal);
      await expect(page.locator('#row')).toHaveCSS('transform', /^(none|matrix\(1, 0, 0, 1, 0, 0\))$/);
      await expect.poll(() => opacityOf(next)).toBe('1');
      const [, rowMiddle] = await middleOf(page.locator('#row'));
      await expect.poll(async () => Math.abs((await middleOf(next))[1] - rowMiddle)).toBeLessThan(1);
    });
  }

  for (const [accordion, open, shut] of [
    ['a maximum height', 'max-height: 500px', 'max-height: 0'],
    ['a height', '', 'height: 0'],
  ]) {
    test(`an accordion that shuts by ${accordion} hides the arrows of ${shape}`, async ({ site }) => {
      await site.open(`<div id="box" style="overflow: hidden; ${open}">${markup}</div>${AFTER}`);
      const point = await middleOf(site.button('Next'));
      await site.edit(`box.style.cssText += '; ${shut}'`);
      await expect.poll(() => topAt(site, point)).toBe('after');
      // It stays so through later updates.
      for (const name of ['one', 'two']) {
        await site.edit(`document.body.className = '${name}'; await nextFrames(3)`);
        expect(await topAt(site, point)).toBe('after');
      }
    });
  }

  test(`a box that only hides its overflow around ${shape} is left unpositioned`, async ({ site, page }) => {
    await site.open(`<div id="box" style="overflow: hidden">${markup}</div>`);
    await site.press('Next');
    await expect(page.locator('#box')).toHaveCSS('position', 'static');
  });
}

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`of two tabs that cross-fade, Next moves the ${tag} that shows`, async ({ site, page }) => {
    const tab = (id) => carousel(`id="${id}"`, items(9, itemTag), tag);
    await site.open(`<style>main { display: grid } #a, #b { grid-area: 1 / 1; transition: opacity 0.2s }
      .first #b { opacity: 0; pointer-events: none }</style><main>${tab('a')}${tab('b')}</main>`);
    await site.sees('1 2 3', '#a');
    await site.edit('document.body.className = "first"');
    await expect.poll(() => opacityOf(page.getByRole('button', { name: 'Next' }).last())).toBe('0');
    await page.mouse.click(...(await middleOf(site.button('Next'))));
    await site.sees('2 3 4', '#a');
  });
}

test('items that wait to slide in get their arrows where they will belong', async ({ site, page }) => {
  const card = () => '<p style="margin: 20px 0 0">Words above the arrows</p>';
  await site.open(`${GRID}<style>.i { transform: translateY(70px) }</style>
    <div id="c" class="grid" data-freighter data-resize="page">${items(9, 'div', card)}</div>`);
  const [, arrowMiddle] = await middleOf(site.button('Next'));
  const { y } = await page.locator('#c').boundingBox();
  expect(arrowMiddle - y).toBeCloseTo(100, 0);
});
