import { carousel, expect, items, test } from '../../support/test.ts';
import { PICTURE } from './libraries.ts';

async function startInFrame(site, page, body) {
  site.serve('/frame.html', `<!doctype html><body style="margin:0">${body}`);
  await site.open(
    '<iframe id="frame" src="/frame.html" style="width:900px;height:600px;border:0;display:block"></iframe>',
  );
  await site.edit('Freighter.start(frame.contentDocument)');
  return page.frameLocator('#frame');
}
const seesIn = (site, container, names) =>
  expect.poll(() => site.edit(`return view(${container})`)).toBe(names);
const IN_FRAME = `frame.contentDocument.getElementById('c')`;

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`a ${tag} in a frame's document follows arrows, keys, a drag and edits`, async ({ site, page }) => {
    const frame = await startInFrame(site, page, carousel('', items(9, itemTag), tag));
    await seesIn(site, IN_FRAME, '1 2 3');
    await frame.getByRole('button', { name: 'Next' }).click();
    await seesIn(site, IN_FRAME, '2 3 4');
    await page.keyboard.press('ArrowRight');
    await seesIn(site, IN_FRAME, '3 4 5');
    await site.drag([600, 100], [-300, 0]);
    await seesIn(site, IN_FRAME, '4 5 6');
    await site.edit(`${IN_FRAME}.dataset.numItemsVisible = 2`);
    await seesIn(site, IN_FRAME, '4 5');
    expect(site.warnings).toEqual([]);
  });

  test(`a ${tag} in a shadow root follows dir above its host`, async ({ site }) => {
    await site.open('<div id="host"></div>');
    await site.edit(`
      host.attachShadow({ mode: 'open' }).innerHTML = ${JSON.stringify(carousel('', items(9, itemTag), tag))};
      Freighter.start(host.shadowRoot);`);
    await seesIn(site, 'host.shadowRoot.firstChild', '1 2 3');
    await site.edit(`document.documentElement.dir = 'rtl'`);
    await seesIn(site, 'host.shadowRoot.firstChild', '3 2 1');
    await expect.poll(async () => (await site.button('Next').boundingBox()).x).toBeLessThan(100);
  });
}

test("the lightbox opens in a frame's document, and follows a swipe", async ({ site, page }) => {
  site.serve('/picture.svg', PICTURE);
  const pictures = items(4, 'div', () => '<img src="/picture.svg" alt="Sea" width="200">');
  const frame = await startInFrame(site, page, carousel('data-lightbox', pictures));
  await frame.locator('[data-n="2"] img').click();
  await expect(frame.locator('[part=freighter-counter]')).toHaveText('2 of 4');
  await site.drag([550, 300], [-250, 0]);
  await expect(frame.locator('[part=freighter-counter]')).toHaveText('3 of 4');
});
