import { SCRIPT, expect, expectNear, items, test } from '../../support/test.ts';

const CSS = `<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr); gap: 30px } .i { height: 120px }
  .two .grid { grid-template-columns: 1fr 1fr }
  @media (max-width: 600px) { .grid { grid-template-columns: 1fr } }</style>`;
const grid = (attributes = '', content = items(9)) =>
  `${CSS}<div ${attributes} id="c" class="grid" data-freighter data-resize="page" data-transition-duration="40">${content}</div>`;

test('it follows a breakpoint, a class above it and a late stylesheet, and keeps its position', async ({
  site,
  page,
}) => {
  await site.open(grid());
  await site.press('Next');
  await site.sees('2 3 4');
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('2');
  await page.setViewportSize({ width: 900, height: 700 });
  await site.edit('document.body.className = "two"');
  await site.sees('2 3');
  await page.addStyleTag({ content: '#c { grid-template-columns: repeat(4, 1fr) }' });
  await site.sees('2 3 4 5');
});

test("it keeps the order that the page's CSS gives, live", async ({ site }) => {
  await site.open(
    `<style>[data-n="1"] { order: 1 } [data-n="5"] { order: -1 }</style>${grid('data-wrap="loop"')}`,
  );
  await site.sees('5 2 3');
  await site.press('Previous');
  await site.sees('1 5 2');
  await site.edit('c.children[8].style.order = -2');
  await site.sees('1 9 5');
});

const FAR_DOWN = '<div style="height: 4000px"></div>';
/** Ends with the number of changes that a script has seen us make since. */
const countingWrites = (action) => `await nextFrames(3);
  let writes = 0;
  new MutationObserver((records) => (writes += records.length)).observe(c, {
    subtree: true,
    attributeFilter: ['data-freighter-cell'],
  });
  ${action};
  await nextFrames(3);
  return writes`;

test('a class that is added above it again does not have the grid measured', async ({ site }) => {
  await site.open(grid());
  await site.edit('document.body.classList.add("two")');
  await site.sees('1 2');
  expect(await site.edit(countingWrites('document.body.classList.add("two")'))).toBe(0);
});

test('an attribute that changes above it in every frame is followed when that stops', async ({
  site,
  page,
}) => {
  await page.clock.install();
  await site.open(`<style>[data-y="9"] .grid { grid-template-columns: 1fr 1fr }</style>${grid()}`);
  await site.sees('1 2 3');
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const y of [9, 8, 7, 6]) {
    await site.edit(`document.body.dataset.y = ${y}`);
    await page.clock.runFor(20);
    await site.sees('1 2');
  }
  await page.clock.runFor(200);
  await site.sees('1 2 3');
});

test('far from the screen, a class above it is followed when it comes near', async ({ site }) => {
  await site.open(FAR_DOWN + grid());
  expect(await site.edit(countingWrites('document.body.className = "two"'))).toBe(0);
  await site.edit('c.scrollIntoView()');
  await site.sees('1 2');
  await site.edit('document.body.className = ""');
  await site.sees('1 2 3');
});

test('far from the screen, script still gets the count that a class above it gives', async ({ site }) => {
  await site.open(FAR_DOWN + grid());
  await site.edit('await nextFrames(3); document.body.className = "two"; await nextFrames()');
  expect(await site.run('return f.getCarouselState().numItemsVisible')).toBe(2);
});

for (const [change, rule] of [
  ['narrows', 'body.two main { width: 500px }'],
  ['shows', 'body:not(.two) main { display: none }'],
]) {
  test(`far from the screen, a class that ${change} it is followed before the next frame`, async ({
    site,
  }) => {
    await site.open(`<style>${rule}</style>${FAR_DOWN}<main>${grid()}</main>`);
    const inView = await site.edit(`await nextFrames(3);
      document.body.className = 'two';
      await new Promise(requestAnimationFrame);
      return c.querySelectorAll('[data-freighter-visible]').length`);
    expect(inView).toBe(2);
  });
}

test('it works as a class and in a rule, and destroy() gives the HTML back', async ({ site }) => {
  const plain = `<section id="c"><h2>New</h2><ul class="grid">${items(9, 'li')}</ul></section>`;
  await site.open(`${CSS}<template data-freighter-for="#c" data-resize="page"></template>${plain}
    <div id="d" class="grid freighter freighter--resize-page">${items(9)}</div>`);
  await site.sees('1 2 3', '#d');
  await site.press('Next');
  await site.sees('2 3 4');
  expect(await site.run('return c.children.length')).toBe(2);
  expect(await site.run('f.destroy(); return c.outerHTML')).toBe(plain);
});

test('one row is left as the page has it, until a second begins or a smaller count is given', async ({
  site,
}) => {
  await site.open(grid('data-wrap="loop" data-dots', items(2)));
  expect((await site.sees('1 2')).map(({ width }) => width)).toEqual([280, 280]);
  await expect(site.button('Next')).toBeHidden();
  expect(await site.edit('return c.offsetHeight')).toBe(120);
  await site.edit('c.append(makeItem(3), makeItem(4))');
  await site.press('Previous');
  await site.sees('4 1 2');
  await site.edit('c.lastChild.remove()');
  await site.sees('1 2 3');
  await expect(site.button('Next')).toBeHidden();
  await site.edit('c.dataset.numItemsVisible = 2');
  await site.press('Next');
  await site.sees('2 3');
});

test('spacer columns make no blank slides where the page stacks them, until they are filled', async ({
  site,
}) => {
  const spacer = (number) =>
    `<div class="i" data-n="${number}" style="height: auto; min-height: 1px"><div> </div></div>`;
  await site.open(grid('style="grid-template-columns: 1fr"', spacer(8) + items(2) + spacer(9)));
  await site.sees('1');
  expect(await site.run('return f.getCarouselState().carouselItems.length')).toBe(2);
  await site.edit('c.lastChild.firstChild.textContent = "Late news"');
  await site.press('Next');
  await site.sees('2');
  await site.press('Next');
  await site.sees('9');
});

test('a given count, spacing and height win, and `auto` hands the count back', async ({ site, page }) => {
  await site.open(
    grid('data-num-items-visible="2 desktop:auto" data-item-spacing="100" data-item-height="60"'),
  );
  const [first, second] = await site.sees('1 2');
  expect([first.width, second.left, first.height]).toEqual([400, 500, 60]);
  await page.setViewportSize({ width: 1100, height: 700 });
  await site.sees('1 2 3');
});

test('a marquee drifts though its items fit, and they keep their width', async ({ site }) => {
  await site.open(grid('data-marquee', items(2)));
  await expect.poll(() => site.edit('return document.getAnimations().length')).toBeGreaterThan(2);
  for (const { width } of await site.shown('#c', 0.01)) expectNear(width, 280);
});

test('it combines with drag, dots and autoplay', async ({ site }) => {
  await site.open(grid('data-dots data-auto-scroll-interval="20"'));
  await site.drag([450, 60], [-200, 0]);
  await site.sees('2 3 4');
  await site.press('Go to page 4');
  await site.sees('4 5 6');
  await site.run('f.play()');
  await site.sees('7 8 9');
});

test('loaded items are measured as the page lays them out', async ({ site }) => {
  site.serve('/more.html', items(6));
  await site.open(grid('data-load="/more.html"', ''));
  await site.sees('1 2 3');
  await site.press('Next');
  await site.sees('2 3 4');
  expect(site.warnings).toEqual([]);
});

test('a grid that starts hidden is measured when it shows, before it is painted', async ({ site }) => {
  await site.open(`<div id="tab" hidden>${grid()}</div>`);
  expect(await site.edit('tab.hidden = false; await nextFrames(1); return view(c)')).toBe('1 2 3');
  expect(site.warnings).toEqual([]);
});

test('with the script in the head, no frame shows a second row', async ({ site }) => {
  const watch = `<script>tallest = 0; new ResizeObserver(() => (tallest = Math.max(tallest, window.c?.offsetHeight ?? 0))).observe(document.documentElement)</script>`;
  await site.open(grid('data-button-place="over"'), { head: SCRIPT + watch });
  await site.sees('1 2 3');
  expect(await site.edit('await nextFrames(); return tallest')).toBe(120);
});

test('measuring again moves no scroll position, and restarts no animation', async ({ site }) => {
  const spacer = '<div style="height: 1500px"></div>';
  await site.open(
    `<style>@keyframes glow { to { color: red } } .i { animation: glow 100s }</style>${spacer}${grid('', items(300))}${spacer}`,
  );
  await site.run('await f.goTo(100)');
  for (const top of [1400, 2000]) {
    const [scrolled, isSameAnimation] = await site.edit(`
      scrollTo(0, ${top});
      await nextFrames();
      const [animation] = c.children[100].getAnimations();
      document.body.classList.toggle('scrolled');
      await nextFrames();
      return [scrollY, animation === c.children[100].getAnimations()[0]];`);
    expect([scrolled, isSameAnimation]).toEqual([top, true]);
  }
});

test('of 5,000 items, only the first few are ever laid out', async ({ site }) => {
  await site.open('');
  const most = await site.edit(`
    let most = 0;
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      most = Math.max(most, document.documentElement.scrollHeight);
      return getBoundingClientRect.call(this);
    };
    document.body.innerHTML = ${JSON.stringify(grid('', items(5000)))};
    await nextFrames();
    return most;`);
  expect(most).toBeGreaterThan(700);
  expect(most).toBeLessThan(20 * 150);
});

for (const [problem, html, message] of [
  ['nothing that repeats', grid('', '<h2>Hello</h2><p>Only words</p>'), 'nothing that repeats'],
  ['items with no box', `<style>.i { display: contents }</style>${grid()}`, 'cannot be measured'],
]) {
  test(`with ${problem}, the page stays as it is, and one warning names data-items`, async ({ site }) => {
    await site.open(html, { head: '' });
    const height = await site.edit('return c.offsetHeight');
    await site.open(html);
    await expect.poll(() => site.warnings).toEqual([expect.stringMatching(`${message}.*data-items`)]);
    expect(await site.edit('return [c.offsetHeight, c.querySelectorAll("[inert]").length]')).toEqual([
      height,
      0,
    ]);
  });
}

const slides = items(3).replaceAll('"i"', '"i carousel-item"').replace('"i ', '"i active ');
for (const [problem, html, message] of [
  ['a lone wrapper', `<div data-freighter><div>${items(5)}</div></div>`, 'only one item.*data-items'],
  [
    "Owl's stylesheet",
    `<style>.owl-carousel { display: none }</style><div class="owl-carousel" data-freighter data-resize="page">${items(5)}</div>`,
    'hidden by another slider.*owl-carousel',
  ],
  [
    "Bootstrap's stylesheet",
    `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css"><div data-freighter>${slides}</div>`,
    'all its slides but one.*carousel-item',
  ],
]) {
  test(`${problem} gets one warning`, async ({ site }) => {
    await site.open(html);
    await expect.poll(() => site.warnings).toEqual([expect.stringMatching(message)]);
  });
}

test('one card, a closed tab and a filter that leaves one item get no warning', async ({ site }) => {
  await site.open(`<style>.closed, .gone { display: none }</style>
    <div data-freighter><div><h3>Card</h3><p>a</p><p>b</p><p>c</p></div></div>
    <div data-freighter class="closed">${items(4)}</div>
    <div data-freighter id="c">${items(1)}<div class="gone"></div><div class="gone"></div></div>`);
  await site.sees('1');
  expect(site.warnings).toEqual([]);
});

test('a card that is added to a long list does not have the grid measured, and a pager does', async ({
  site,
}) => {
  await site.open(grid('', items(300)));
  await site.sees('1 2 3');
  const measurementsAfter = (html) =>
    site.edit(`
      let count = 0;
      new MutationObserver(() => count++).observe(c, { attributeFilter: ['data-freighter-row'] });
      c.insertAdjacentHTML('beforeend', '${html}');
      await nextFrames();
      return count;`);
  expect(await measurementsAfter('<div class="i" data-n="301">301</div>')).toBe(0);
  expect(await measurementsAfter('<p style="grid-column: 1 / -1">Page 2</p>')).toBeGreaterThan(0);
  await site.run('await f.goTo(300)');
  await site.sees('299 300 301');
});
