import { SCRIPT, carousel, expect, items, test } from '../support/test.ts';

test('a feature that throws is switched off alone, with one warning', async ({ site }) => {
  const sabotage = `<script>
    const working = IntersectionObserver;
    IntersectionObserver = function () { IntersectionObserver = working; throw Error('Broken') }
  </script>`;
  await site.open(carousel('data-auto-scroll data-auto-scroll-interval="60s" data-dots'), {
    head: sabotage + SCRIPT,
  });
  await site.press('Next');
  await site.sees('2 3 4');
  await site.edit('c.dataset.numItemsVisible = 2');
  await site.press('Go to page 4');
  await site.sees('4 5');
  expect(site.warnings).toEqual([expect.stringMatching(/goes on without .*Broken/)]);
});

test('a class on the body, or a new window height, that changes nothing writes nothing', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-dots'));
  await site.sees('1 2 3');
  // The first look after the page is parsed may be a full one.
  await site.edit(`document.body.className = 'loaded'; await nextFrames();
    window.writes = 0;
    const observer = new MutationObserver((records) => (writes += records.length));
    for (const root of [c, c.shadowRoot]) observer.observe(root, { subtree: true, attributes: true, childList: true });
    document.body.className = 'scrolled'`);
  await page.setViewportSize({ width: 900, height: 600 });
  expect(await site.edit('await nextFrames(3); return writes')).toBe(0);
});

for (const count of [9, 300]) {
  test(`the window's height hides and shows one of ${count} items`, async ({ site, page }) => {
    const content = items(count).replace('"i" data-n="2"', '"i tall" data-n="2"');
    await site.open(
      `<style>@media (max-height: 500px) { .tall { display: none } }</style>${carousel('', content)}`,
    );
    for (const [height, view] of [
      [600, '1 2 3'],
      [400, '1 3 4'],
      [700, '1 2 3'],
    ]) {
      await page.setViewportSize({ width: 900, height });
      await site.sees(view);
    }
  });
}

for (const display of ['block', 'grid', 'flex']) {
  test(`a class on the body hides and shows a container whose display is ${display}`, async ({ site }) => {
    await site.open(
      `<style>#c { display: ${display} } .quiet #c { display: none } .loud #c { display: inline-flex }</style>${carousel()}`,
    );
    for (const [name, view] of [
      ['quiet', ''],
      ['', '1 2 3'],
      ['loud', '1 2 3'],
    ]) {
      await site.edit(`document.body.className = '${name}'`);
      await site.sees(view);
    }
  });
}

for (const [name, element] of [
  ['the container', 'c'],
  ['an item', 'c.firstElementChild'],
]) {
  test(`a script that animates ${name} by its style sets off no update, unless it hides it`, async ({
    site,
  }) => {
    await site.open(carousel());
    await site.sees('1 2 3');
    // Each step waits only for observers, so no timer can come between them.
    const looks = await site.edit(`await nextFrames();
      let looks = 0;
      new MutationObserver(() => looks++).observe(c, { attributeFilter: ['data-freighter-probe'] });
      for (let step = 1; step <= 10; step++) {
        Object.assign(${element}.style, { opacity: step / 10, transform: 'translateY(' + (10 - step) + 'px)' });
        for (let turn = 0; turn < 5; turn++) await null;
      }
      return looks`);
    expect(looks).toBe(0);

    await site.edit(`Object.assign(c.firstElementChild.style, { opacity: 0.9, display: 'none' })`);
    await site.sees('2 3 4');
  });
}

test('a script that replaces the whole style, to fade the row, does not cost it its layout', async ({
  site,
}) => {
  await site.open(carousel());
  await site.sees('1 2 3');
  const width = await site.edit(`c.style.cssText = 'opacity: 0.5';
    await new Promise(requestAnimationFrame);
    return c.firstElementChild.offsetWidth`);
  expect(width).toBe(300);
});
