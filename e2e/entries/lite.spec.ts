import { carousel, expect, items, test } from '../support/test.ts';

const head = '<script src="/dist/freighter.lite.min.js"></script>';
const NAMES_FULL_FILE = expect.stringContaining('Use freighter.min.js');

test('the lite file has the basics, and no warning for them', async ({ site, page }) => {
  const attributes =
    'data-wrap="loop" data-dots data-num-items-visible="1 600:3" data-lightbox="false" data-auto-scroll-interval="20"';
  await site.open(carousel(attributes, items(9, 'li'), 'ul'), { head });
  await site.press('Previous');
  await site.sees('9 1 2');
  await page.keyboard.press('ArrowRight');
  await site.sees('1 2 3');
  await site.drag([450, 80], [-200, 0]);
  await site.sees('2 3 4');
  await site.press('Go to page 5');
  await site.sees('5 6 7');
  await site.run('f.setCarouselProperties({ wrappingMethod: "none" }); f.play()');
  await site.sees('7 8 9');
  expect(site.warnings).toEqual([]);
});

for (const attribute of [
  'data-resize="page"',
  'data-num-items-visible="3.5"',
  'data-load="/more.html"',
  'data-vertical data-peek',
  'data-marquee',
  'data-rows="2"',
  'data-clip="false"',
  'data-persist',
]) {
  test(`asked for ${attribute}, it warns once and works without`, async ({ site }) => {
    await site.open(carousel(attribute), { head });
    await site.press('Next');
    expect((await site.sees('2 3 4')).map(({ left }) => Math.round(left))).toEqual([0, 300, 600]);
    expect(site.warnings).toEqual([NAMES_FULL_FILE]);
  });
}

test("the author's own controls get one warning between them, and load() another", async ({ site }) => {
  await site.open(`${carousel()}<button data-freighter-step>On</button><p data-freighter-status></p>`, {
    head,
  });
  await site.sees('1 2 3');
  expect(site.warnings).toEqual([NAMES_FULL_FILE]);
  await site.run('await f.load("/more.html")');
  await expect.poll(() => site.warnings).toEqual([NAMES_FULL_FILE, NAMES_FULL_FILE]);
});
