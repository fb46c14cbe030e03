import { NO_EMULATION, carousel, expect, items, test } from '../../support/test.ts';

const EVERYTHING = 'data-dots data-auto-scroll data-auto-scroll-interval="60s" data-wrap="loop"';
const SOURCE = 'src="/fixtures/content/picture.svg"';
const link = (n) => `<a href="#to-${n}">Item ${n}</a>`;
const repeat = (markup) =>
  Array.from({ length: 6 }, (_, index) => markup.replaceAll('#n', index + 1)).join('');

const MARKUP = {
  div: ['', items(6, 'div', link), 'div'],
  section: ['aria-label="News"', items(6, 'article', link), 'section'],
  ul: ['', items(6, 'li', link), 'ul'],
  ol: ['', items(6, 'li', link), 'ol'],
  'role=list': ['role="list"', repeat('<div class="i" role="listitem">#n</div>'), 'div'],
  figure: [
    '',
    items(6, 'figure', (n) => `<img ${SOURCE} alt="View ${n}">`) + '<figcaption>Views</figcaption>',
    'figure',
  ],
  'links as items': ['', repeat('<a class="i" href="#to">#n</a>'), 'div'],
  'bare images': ['', repeat(`<img class="i" data-n="#n" ${SOURCE} alt="View #n">`), 'div'],
  'a wrapped list': ['', `<div><ul>${items(6, 'li', link)}</ul></div>`, 'div'],
};

for (const [name, [attributes, content, tag]] of Object.entries(MARKUP)) {
  test(`axe finds nothing on ${name}, before and after a move`, async ({ site }) => {
    await site.open(`<main>${carousel(`${attributes} ${EVERYTHING}`, content, tag)}</main>`);
    await site.sees('1 2 3');
    await site.expectAccessible();
    await site.press('Previous');
    await site.sees('6 1 2');
    await site.expectAccessible();
  });
}

test('axe finds nothing on two unnamed sections, on copies, or on items that open a lightbox', async ({
  site,
}) => {
  await site.open(`<main>${carousel('', items(6), 'section')}${carousel('id="b"', items(6), 'section')}
    ${carousel('id="d" data-wrap="loop"', items(2, 'li', link), 'ul')}
    ${carousel('id="e" data-lightbox', MARKUP['bare images'][1])}</main>`);
  await site.sees('1 2 1', '#d');
  await site.expectAccessible();
});

const described = (site, selector) =>
  site.run(
    `return [...document.querySelectorAll('${selector}')].map((e) => [e.role, e.ariaRoleDescription, e.ariaLabel])`,
  );

test('the carousel and its slides are named groups', async ({ site }) => {
  await site.open(carousel('data-num-items-visible="2" data-start="4"'));
  expect(await described(site, '#c, [data-freighter-visible]')).toEqual([
    ['group', null, 'carousel'],
    ['group', 'slide', '4 of 9'],
    ['group', 'slide', '5 of 9'],
  ]);
  expect(await site.run('return c.querySelectorAll(".i:not([inert])").length')).toBe(2);
});

test("a list stays a list, and the author's roles and names stay", async ({ site, page }) => {
  await site.open(
    carousel(
      'role="region" aria-label="Offers"',
      '<div aria-label="Spring">a</div><div role="note">b</div>',
    ) + carousel('id="list"', items(3, 'li'), 'ul'),
  );
  expect(await described(site, '#c, #c > *')).toEqual([
    ['region', 'carousel', 'Offers'],
    ['group', 'slide', 'Spring'],
    ['note', null, null],
  ]);
  await expect(page.getByRole('list').getByRole('listitem')).toHaveCount(3);
});

test('manual moves are announced, and autoplay is not', async ({ site, page }) => {
  await site.open(carousel());
  const region = page.locator('[aria-live=polite]');
  await expect(region).toHaveText('');
  await site.press('Next');
  await expect(region).toHaveText('2–4 of 9');
  await page.keyboard.press('ArrowRight');
  await expect(region).toHaveText('3–5 of 9');
  await site.sees('3 4 5');
  await site.drag([450, 75], [-200, 0]);
  await expect(region).toHaveText('4–6 of 9');
  await site.run('f.setCarouselProperties({ autoScrollInterval: 10 }); f.play()');
  await site.sees('7 8 9');
  await expect(region).toHaveText('');
});

test('labels translate every string, live', async ({ site, page }) => {
  const labels = `carousel: Karussell; slide: Folie; previous: Zurück; next: Weiter; pause: Anhalten; play: Abspielen;
    page: Seite {page}; status: {first} bis {last} von {total}; close: Schließen; loading: Lädt; failed: Fehler; retry: Nochmal`;
  let reply;
  site.serve('/more.html', (_, response) => (reply = response));
  await site.open(
    carousel(
      `${EVERYTHING} data-lightbox`,
      MARKUP['bare images'][1].replace('<img', '<div class="i">1</div><img'),
    ),
  );
  await site.edit(`c.dataset.labels = ${JSON.stringify(labels)}`);
  await site.press('Anhalten');
  for (const name of ['Abspielen', 'Zurück', 'Weiter', 'Seite 2'])
    await expect(site.button(name)).toBeVisible();
  expect(await described(site, '#c, #c > div')).toEqual([
    ['group', null, 'Karussell'],
    ['group', 'Folie', '1 von 7'],
  ]);
  await site.press('Weiter');
  await expect(page.locator('[aria-live]')).toHaveText('2 bis 4 von 7');
  await page.getByAltText('View 2').click();
  await site.press('Schließen');
  await site.run(`f.load('/more.html')`);
  await expect(page.getByRole('status')).toHaveText('Lädt');
  await expect.poll(() => Boolean(reply)).toBe(true);
  reply.writeHead(500, { 'content-type': 'text/html' }).end();
  await expect(page.getByRole('alert')).toContainText('Fehler');
  await expect(site.button('Nochmal')).toBeVisible();
});

for (const [width, height] of [
  [900, 300],
  [320, 150],
  [900, 80],
]) {
  test(`at ${width} × ${height} every control is at least 24 px, and none covers another`, async ({
    site,
    page,
  }) => {
    await site.open(
      carousel(`${EVERYTHING} style="width:${width}px" data-item-height="${height}"`, items(40)),
    );
    const boxes = await page
      .getByRole('button')
      .evaluateAll((buttons) =>
        buttons.map((b) => ({ name: b.ariaLabel, ...b.getBoundingClientRect().toJSON() })),
      );
    expect(boxes).toHaveLength(15);
    expect(
      boxes.filter((box) => box.width < 24 || box.height < 24 || box.left < 0 || box.right > width),
    ).toEqual([]);
    const overlap = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b))).map(({ name }) => name)).toEqual(
      [],
    );
  });
}

test('a control shows a ring when the keyboard reaches it', async ({ site, page }) => {
  await site.open('<style>* { outline: none !important }</style>' + carousel('data-start="2"'));
  await page.keyboard.press('Tab');
  await expect(site.button('Previous')).toHaveCSS('outline-style', 'solid');
});

test('in forced colours every control keeps its icon, and the current dot stands out', async ({
  site,
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  await site.open(carousel(EVERYTHING));
  const icons = {};
  for (const name of ['Previous', 'Next', 'Pause', 'Go to page 1', 'Go to page 2']) {
    const { x, y, width, height } = await site.button(name).boundingBox();
    icons[name] = await page.screenshot({
      clip: { x: x + width / 2 - 8, y: y + height / 2 - 8, width: 16, height: 16 },
    });
  }
  icons.blank = await page.screenshot({ clip: { x: 400, y: 500, width: 16, height: 16 } });
  expect(new Set(Object.values(icons).map((icon) => icon.toString('hex'))).size).toBe(6);
});

for (const [attributes, count, tag, itemTag] of [
  [EVERYTHING, 9, 'div', 'div'],
  [EVERYTHING, 200, 'ul', 'li'],
  [EVERYTHING, 2, 'div', 'div'],
  ['data-fade data-start="3"', 9, 'div', 'div'],
  ['data-marquee', 9, 'div', 'div'],
]) {
  test(`print shows all ${count} items and no control: ${tag} ${attributes}`, async ({
    site,
    page,
    browserName,
  }) => {
    test.skip(browserName !== 'chromium', NO_EMULATION);
    await site.open(carousel(attributes, items(count, itemTag), tag));
    await page.emulateMedia({ media: 'print' });
    await site.run('await nextFrames(3)');
    const printed = await site.shown('#c', 0.99);
    expect(printed.map(({ name }) => Number(name))).toEqual(Array.from({ length: count }, (_, n) => n + 1));
    expect(new Set(printed.map(({ top }) => top)).size).toBe(count);
    await expect(page.getByRole('button')).toHaveCount(0);
  });
}

test('after printing it is where it was', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await site.open(carousel('', items(200)));
  await site.run('await f.goTo(100)');
  await page.emulateMedia({ media: 'print' });
  await site.run('await nextFrames(3)');
  await page.emulateMedia({ media: 'screen' });
  await site.sees('101 102 103');
});
