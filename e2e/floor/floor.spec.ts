// Runs in the oldest browsers that we support, or in their nearest stand-ins. None has anchor positioning.
import { SCRIPT, carousel, expect, expectNear, items, test } from '../support/test.ts';
import { NO_TOUCH, fingerOn } from '../support/touch.ts';

/** Takes away what Safari 16.4 or Firefox 115 lacks. Only the tests' own `shown` may still check visibility. */
const head = `<script>{
  const { prototype } = Element, { checkVisibility } = prototype, { shown } = window;
  for (const name of Object.getOwnPropertyNames(prototype))
    if (/^(role$|aria[A-Z]|checkVisibility)/.test(name)) delete prototype[name];
  window.shown = (...args) => {
    prototype.checkVisibility = checkVisibility;
    try { return shown(...args) } finally { delete prototype.checkVisibility }
  };
}</script>${SCRIPT}`;

const linked = (number) => `<a href="#none">${number}</a>`;
const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Waits until each arrow stands 8 px inside its edge of the row, half way down. */
async function expectArrowsOverRow(site, page) {
  async function worstMiss() {
    const row = await page.locator('#c').boundingBox();
    const [previous, next] = [
      await site.button('Previous').boundingBox(),
      await site.button('Next').boundingBox(),
    ];
    const misses = [
      previous.x - (row.x + 8),
      next.x + next.width - (row.x + row.width - 8),
      ...[previous, next].map((arrow) => centreOf(arrow)[1] - centreOf(row)[1]),
    ];
    return Math.max(...misses.map(Math.abs));
  }
  await expect.poll(worstMiss).toBeLessThanOrEqual(1);
}

test('this browser has no anchor positioning', async ({ site }) => {
  await site.open('');
  expect(await site.edit(`return CSS.supports('anchor-name', '--a')`)).toBe(false);
});

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
  ['figure', 'figure'],
]) {
  const list = (attributes = '') =>
    carousel(`${attributes} data-wrap="loop"`, items(9, itemTag, linked), tag);

  test(`a ${tag} is laid out, and its arrows and dots move it`, async ({ site }) => {
    await site.open(list('data-item-spacing="15" data-dots'), { head });
    const boxes = await site.sees('1 2 3');
    for (const [place, { left, width }] of boxes.entries()) {
      expectNear(left, place * 305);
      expectNear(width, 290);
    }
    await site.press('Previous');
    await site.sees('9 1 2');
    await site.press('Go to page 4');
    await site.sees('4 5 6');
    await expect(site.button('Go to page 4')).toHaveAttribute('aria-current', 'true');
    expect(site.warnings).toEqual([]);
  });

  test(`the arrows of a ${tag} stay over it through a resize, a shift and a scroll`, async ({
    site,
    page,
  }) => {
    await site.open(
      `<div id="above" style="height: 80px"></div>
       <main style="max-width: 700px; margin: auto; padding: 20px">${list()}</main><div style="height: 2000px"></div>`,
      { head },
    );
    await expectArrowsOverRow(site, page);
    for (const width of [1100, 375]) {
      await page.setViewportSize({ width, height: 700 });
      await expectArrowsOverRow(site, page);
    }
    for (const change of [
      `above.style.height = '300px'`,
      `above.insertAdjacentHTML('afterend', '<p>A late banner</p>')`,
      'scrollTo(0, 200)',
      `c.children[1].style.height = '260px'`,
      `c.style.marginTop = '50px'`,
    ]) {
      await site.edit(change);
      await expectArrowsOverRow(site, page);
    }
    await site.press('Next');
    await site.sees('2 3 4');
    expect(await site.edit('return document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  });

  test(`the arrows of a ${tag} follow it in a scrolling box and in a grid`, async ({ site, page }) => {
    await site.open(
      `<div id="box" style="height: 400px; overflow: auto"><div style="display: grid; grid-template-columns: 1fr 3fr; padding: 150px 0 600px">
        <p>Beside</p>${list()}<p>Below</p></div></div>`,
      { head },
    );
    await expectArrowsOverRow(site, page);
    await site.edit('box.scrollTop = 100');
    await expectArrowsOverRow(site, page);
  });

  test(`the controls of a ${tag} are in place in every frame, as it starts and as it grows`, async ({
    site,
  }) => {
    await site.open('<main></main>', { head });
    const drops = await site.edit(`
      function dropUnderItems() {
        const hosts = [...document.querySelectorAll('main > *')];
        const next = hosts.map((host) => host.shadowRoot?.querySelector('[part~=freighter-next]')).find(Boolean);
        return Math.round(next.getBoundingClientRect().top - hosts[0].firstElementChild.getBoundingClientRect().bottom);
      }
      document.querySelector('main').innerHTML = ${JSON.stringify(list('data-button-place="below" data-dots'))};
      const atStart = await new Promise((done) => requestAnimationFrame(() => done(dropUnderItems())));
      document.head.insertAdjacentHTML('beforeend', '<style>#c .i { min-height: 300px !important }</style>');
      // The newest observer is the last thing to run before the paint.
      const atPaint = await new Promise((done) =>
        new ResizeObserver(() => done(dropUnderItems())).observe(document.querySelector('main')));
      return [atStart, atPaint];`);
    expect(drops).toEqual([14, 14]);
  });

  test(`a focused ${tag} follows the keys, and keeps the focus`, async ({ site, page }) => {
    await site.open(list(), { head });
    await page.locator('#c a').first().focus();
    await page.keyboard.press('ArrowRight');
    await site.sees('2 3 4');
    expect(
      await site.edit(`return document.activeElement.closest('[data-freighter-visible]') !== null`),
    ).toBe(true);
    await site.button('Next').press('Enter');
    await site.sees('3 4 5');
    await expect(site.button('Next')).toBeFocused();
    expect(site.warnings).toEqual([]);
  });

  test(`a ${tag} follows a mouse drag`, async ({ site }) => {
    await site.open(list(), { head });
    await site.drag([500, 120], [-280, 0]);
    await site.sees('2 3 4');
  });

  test(`data-resize="page" keeps the first row of a ${tag}`, async ({ site, page }) => {
    await site.open(
      `<style>#c { display: grid; grid-template-columns: repeat(4, 1fr); gap: 20px; margin: 0; padding: 0 } .i { margin: 0; height: 120px }
        @media (max-width: 600px) { #c { grid-template-columns: 1fr 1fr } }</style>
       <${tag} id="c" data-freighter data-resize="page" data-transition-duration="40">${items(9, itemTag)}</${tag}>`,
      { head },
    );
    const boxes = await site.sees('1 2 3 4');
    expect(boxes.map(({ left, width }) => [left, width].map(Math.round))).toEqual(
      [0, 230, 460, 690].map((left) => [left, 210]),
    );
    await site.press('Next');
    await site.sees('2 3 4 5');
    await page.setViewportSize({ width: 500, height: 700 });
    await site.sees('2 3');
    expect(site.warnings).toEqual([]);
  });
}

test('a list follows a swipe', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  const finger = await fingerOn(page);
  await site.open(carousel('', items(9, 'li'), 'ul'), { head });
  await finger.swipe([500, 120], [-280, 0]);
  await site.sees('2 3 4');
});

test('a feed fails, is tried again and fills a list, whose items open in the dialog', async ({
  site,
  page,
}) => {
  await site.open(
    carousel(
      'data-load="/feed.json" data-lightbox',
      `<template><li class="i" data-field="name"></li></template>
       <template data-freighter-detail><h2 data-field="name"></h2><p data-field="day" data-format="date"></p></template>`,
      'ul',
    ),
    { head },
  );
  await expect(page.getByRole('alert')).toContainText('Could not load');
  site.serve('/feed.json', JSON.stringify([...'abcd'].map((name) => ({ name, day: '2024-03-05' }))));
  await site.press('Retry');
  await site.sees('a b c');

  await page.locator('.i').nth(1).click();
  await expect(page.getByRole('dialog', { name: 'b', exact: true })).toContainText('Mar 5, 2024');
  await expect(site.button('Close')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('heading')).toHaveText('c');
  await site.press('Close');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.locator('.i').nth(2)).toBeFocused();
  expect(site.warnings).toEqual([expect.stringContaining('404')]);
});

test('HTML panels load', async ({ site }) => {
  site.serve('/panels.html', '<p class="i">é</p>');
  await site.open(carousel('data-load="/panels.html"'), { head });
  await site.sees('é');
});

for (const file of ['freighter.min.js', 'freighter.lite.min.js']) {
  test(`below the floor, ${file} leaves the page as it is and logs nothing`, async ({ site, page }) => {
    const logged = [];
    page.on(
      'console',
      (message) => /freighter/i.test(message.text() + message.location().url) && logged.push(message.text()),
    );
    const body = `${carousel('data-load="/more.html"', items(9, 'li'), 'ul')}<div id="made">${items(2)}</div>`;
    // The driver needs some of these, so they come back once the page's scripts have run.
    await site.open(
      `<main>${body}</main><script>
        const made = new Freighter('made', 'stretch', 'wrap-simple', { numItemsVisible: 2 });
        made.setCarouselProperties({ dots: true });
        made.next().then(() => (window.hasGoneOn = !Freighter.get('c')));
        restore();
      </script>`,
      {
        head: `<script>
          const newer = [[Object, 'hasOwn'], [window, 'structuredClone'], [String.prototype, 'replaceAll'],
            ...['at', 'findLast', 'toSorted'].map((name) => [Array.prototype, name])];
          const kept = newer.map(([owner, name]) => [owner, name, Object.getOwnPropertyDescriptor(owner, name)]);
          for (const [owner, name] of newer) delete owner[name];
          delete Document.prototype.adoptedStyleSheets;
          const restore = () => kept.forEach((each) => Object.defineProperty(...each));
        </script><script src="/dist/${file}"></script>`,
      },
    );
    await site.sees('1 2 3 4 5 6 7 8 9');
    expect(await site.edit('return hasGoneOn')).toBe(true);
    expect(await page.locator('main').innerHTML()).toBe(
      body.replace('data-freighter ', 'data-freighter="" '),
    );
    expect(logged).toEqual([]);
  });
}
