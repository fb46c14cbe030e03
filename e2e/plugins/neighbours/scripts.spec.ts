import { SCRIPT, carousel, expect, items, test } from '../../support/test.ts';
import { AOS, LAZYSIZES, PICTURE } from './libraries.ts';

const VERTICAL = 'data-vertical data-item-height="150"';
const visible = (page, selector) => page.locator(`[data-freighter-visible] ${selector}`);

function lazyItems(site, count) {
  site.serve('/picture.svg', PICTURE);
  const picture = (n) => `<img class="lazyload" data-src="/picture.svg?${n}" width="90" height="60" alt="">`;
  return items(count, 'div', picture);
}

for (const [kind, attributes, count] of [
  ['a row', '', 9],
  ['a long row', '', 300],
  ['a vertical carousel', VERTICAL, 9],
  ['a fade', 'data-fade', 9],
]) {
  test(`lazysizes loads what a move brings into ${kind}`, async ({ site, page }) => {
    await site.open(carousel(attributes, lazyItems(site, count)), { head: LAZYSIZES + SCRIPT });
    await expect(visible(page, '.lazyloaded')).toHaveCount(3);
    await site.run(`await f.goTo(${count})`);
    await site.sees(`${count - 2} ${count - 1} ${count}`);
    await expect(visible(page, '.lazyloaded')).toHaveCount(3);
  });
}

test('a loader that listens for scrolling hears of each move, but of autoplay once for an item', async ({
  site,
}) => {
  await site.open(carousel('data-num-items-visible="1" data-wrap="loop"', items(3)));
  await site.sees('1');
  const heard = await site.run(`
    const heard = [];
    addEventListener('scroll', () => heard.push(view(c)));
    await f.next();
    await f.previous();
    f.setCarouselProperties({ autoScroll: true, autoScrollInterval: 1 });
    for (let moves = 0; moves < 7; moves++)
      await new Promise((settled) => c.addEventListener('freighter:settle', settled, { once: true }));
    return heard.join(' ');`);
  expect(heard).toBe('2 1 2 3 1');
});

for (const [kind, attributes, count] of [
  ['a row', '', 12],
  ['a vertical carousel', VERTICAL, 12],
  ['a long vertical carousel', VERTICAL, 100],
]) {
  test(`AOS reveals what a move brings into ${kind}`, async ({ site, page }) => {
    const content = items(count, 'div', (n) => `<p data-aos="fade-up">${n}</p>`);
    // AOS measures the page before the script comes.
    await site.open(`${carousel(attributes, content)}<script>AOS.init({ duration: 50 })</script>`, {
      head: AOS,
    });
    await page.addScriptTag({ url: '/dist/freighter.min.js' });
    await site.sees('1 2 3');
    await expect(visible(page, '.aos-animate')).toHaveCount(3);
    await site.run(`await f.goTo(${count})`);
    await expect(visible(page, '.aos-animate')).toHaveCount(3);
  });
}

test('a script that reveals as WOW does shows an item while it slides in', async ({ site, page }) => {
  const content = items(
    9,
    'div',
    (n) => `<p class="wow" style="visibility: ${n > 3 ? 'hidden' : 'visible'}">${n}</p>`,
  );
  const reveal = `<script>addEventListener('resize', () => {
    for (const each of document.querySelectorAll('.wow')) if (each.parentNode.offsetTop >= 0) each.style.visibility = 'visible';
  })</script>`;
  await site.open(carousel('data-transition-duration="99s"', content) + reveal);
  await site.press('Next');
  await expect(page.locator('[data-n="4"] .wow')).toHaveCSS('visibility', 'visible');
  await expect(page.locator('[data-n="5"] .wow')).toHaveCSS('visibility', 'hidden');
});

test("the page's own globals do not reach it", async ({ site, page }) => {
  const globals = 'origin URL Node Event Image Text Range Animation Option Request self parent length screen';
  await site.open(
    `<a href="#last">Last</a>${carousel('data-hash', `${items(5)}<p>\n</p><div class="i" id="last">6</div>`)}`,
    { head: `<script>let ${globals.replaceAll(' ', ' = 1, ')} = 1</script>${SCRIPT}` },
  );
  await site.sees('1 2 3');
  await site.run('f.next(); await f.next()');
  await site.sees('3 4 5');
  await page.mouse.click(10, 10);
  await site.sees('4 5 6');
  expect(site.warnings).toEqual([]);
});

for (const [kind, markup] of [
  ['a div', carousel()],
  ['a list', carousel('', items(9, 'li'), 'ul')],
  ['a div of a fixed size', carousel('style="width:900px;height:150px"')],
]) {
  test(`the page may replace its adopted stylesheets around ${kind}`, async ({ site, page }) => {
    await site.open(markup);
    const before = await site.sees('1 2 3');
    await site.edit(`
      const own = new CSSStyleSheet();
      own.replaceSync('body { color: rgb(0, 0, 255) }');
      document.adoptedStyleSheets = [own];`);
    await expect.poll(() => site.shown()).toEqual(before);
    await site.press('Next');
    await site.sees('2 3 4');
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(0, 0, 255)');
  });
}

test('a reveal script that measures only when the window is resized shows what a move brings in', async ({
  site,
  page,
}) => {
  // As ScrollReveal marks its elements, and keeps their places.
  const reveal = `() => document.querySelectorAll('[data-sr-id]').forEach((each) => {
    if (each.getBoundingClientRect().top >= 0) each.style.opacity = 1;
  })`;
  const content = items(9, 'div', (n) => `<p data-sr-id="${n}" style="opacity: 0">${n}</p>`);
  await site.open(`${carousel('', content)}<script>addEventListener('resize', ${reveal})</script>`);
  await site.run('await f.goTo(6)');
  await expect(page.locator('[data-sr-id="9"]')).toHaveCSS('opacity', '1');
});
