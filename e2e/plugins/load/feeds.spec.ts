import { carousel, expect, items, test } from '../../support/test.ts';

const NAMES = '<div class="i" data-field="name"></div>';
const named = (names) => [...names].map((name) => ({ name }));

/** Opens a carousel with this item template, and waits until it has loaded the reply. */
async function openFeed(site, reply, template, attributes = '') {
  site.serve('/feed.json', JSON.stringify(reply));
  await site.open(
    carousel(
      `${attributes} data-load="/feed.json"`,
      `<p id="placeholder">wait</p><template>${template}</template>`,
    ),
  );
  await expect.poll(() => site.edit('return Boolean(window.placeholder)')).toBe(false);
}
const attributesOf = (page, selector, name) =>
  page.locator(selector).evaluateAll((all, name) => all.map((element) => element.getAttribute(name)), name);

test('a product carousel from HTML alone', async ({ site, page }) => {
  const products = Array.from({ length: 24 }, (_, index) => ({
    id: index + 1,
    title: `Product ${index + 1}`,
    description: 'Sample text.',
    price: `${index + 1}.5`,
    url: `/buy/${index + 1}`,
    images: ['/fixtures/content/picture.svg'],
  }));
  site.serve('/products.json', JSON.stringify({ products }));
  await page.setViewportSize({ width: 1200, height: 800 });
  await site.visit('/fixtures/content/shop.html');
  await site.sees('1 2 3 4 5 6');
  for (const [width, view] of [
    [1200, '7 8 9 10 11 12'],
    [768, '9 10'],
    [500, '10'],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator('[data-freighter-visible]')).toHaveCount(view.split(' ').length);
    await site.press('Next');
    await site.sees(view);
  }
  await site.expectAccessible();
  await page.setViewportSize({ width: 1280, height: 720 });
  await site.sees('10 11 12 13 14 15');
  await page.getByRole('heading', { name: 'Product 10' }).click();
  const dialog = page.getByRole('dialog', { name: 'Product 10' });
  await expect(dialog).toContainText('€10.50');
  await expect(dialog.getByRole('img')).toBeVisible();
  await expect(dialog.getByRole('link', { name: 'Buy' })).toHaveAttribute('href', '/buy/10');
  await dialog.getByRole('img').evaluate((image) => image.decode());
  await expect(dialog.getByRole('link')).toBeInViewport();
  expect(site.warnings).toEqual([]);
});

test('posts from the WordPress REST API', async ({ site, page }) => {
  const template = `<li><a data-field-href="link" data-field="title.rendered"></a>
    <img src="/fixtures/content/picture.svg?none" alt="" data-field-src="_embedded.wp:featuredmedia.0.source_url">
    <time data-field="date" data-field-datetime="date" data-format="date"></time></li>`;
  await site.open(
    carousel('data-load="/fixtures/content/wordpress-posts.json"', `<template>${template}</template>`, 'ul'),
  );
  await expect(page.locator('li')).toHaveText(['First ‘post’ & <b> Mar 5, 2024', 'Second post Apr 1, 2024']);
  expect(await attributesOf(page, 'img', 'src')).toEqual([
    '/fixtures/content/picture.svg',
    '/fixtures/content/picture.svg?none',
  ]);
  expect(await attributesOf(page, 'time', 'datetime')).toEqual([
    '2024-03-05T23:30:00',
    '2024-04-01T00:10:00',
  ]);
});

test("products from Shopify's products.json", async ({ site, page }) => {
  const template = `<article><img alt="" data-field-src="images.0.src"><b data-field="title"></b>
    <span data-field="variants.0.price" data-format="currency:USD"></span>
    <s data-field="variants.0.compare_at_price" data-format="currency:USD"></s></article>`;
  await site.open(
    carousel('data-load="/fixtures/content/shopify-products.json"', `<template>${template}</template>`),
  );
  await expect(page.locator('article')).toHaveText(['Mug $1,234.50', 'Sticker $0.00 $2.00']);
  expect(await attributesOf(page, 'img', 'src')).toEqual(['/fixtures/content/picture.svg', null]);
});

for (const [name, reply, attributes, template = NAMES] of [
  ['the reply itself', named('abc')],
  ['its only array', { total: 3, data: { products: named('abc') } }],
  [
    'the one at data-load-path',
    { errors: [], data: { tags: [], products: named('abc') } },
    'data-load-path="data.products"',
  ],
  ['a lone one at the top level', { products: named('abc'), meta: { related: named('xyz') } }],
  ['the one with records, beside an empty one', { products: named('abc'), warnings: [] }],
  ['a deeper one, beside an empty list of errors', { data: { products: named('abc') }, errors: [] }],
  ['a deeper one, beside any empty one', { data: { products: named('abc') }, notices: [] }],
  ['the errors, if they are named', { errors: named('abc') }, 'data-load-path="errors"'],
  ['one of plain values', ['a', 'b', 'c'], '', '<div class="i" data-field="."></div>'],
]) {
  test(`the array is ${name}`, async ({ site }) => {
    await openFeed(site, reply, template, attributes);
    await site.sees('a b c');
  });
}

test('data-load-path is live, and a wrong one is named', async ({ site }) => {
  await openFeed(site, { new: named('abc'), sale: named('xyz') }, NAMES, 'data-load-path="new"');
  await site.edit(`c.dataset.loadPath = 'sale'`);
  await site.sees('x y z');
  await site.edit(`c.dataset.loadPath = 'old'`);
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('no array at "old"')]);
});

test('an empty array is an empty carousel, which can be filled again', async ({ site, page }) => {
  await openFeed(site, [], NAMES, 'data-dots data-wrap="loop"');
  await expect(page.getByRole('button')).toHaveCount(0);
  site.serve('/full.json', JSON.stringify(named('abcd')));
  await site.run(`await f.load('/full.json')`);
  await site.sees('a b c');
  expect(site.warnings).toEqual([]);
});

test('an empty array beside an empty list of errors is an empty carousel', async ({ site }) => {
  await openFeed(site, { data: { products: [] }, errors: [] }, NAMES);
  expect(site.warnings).toEqual([]);
});

test("WordPress's references become their characters, once, and an unknown one stays", async ({
  site,
  page,
}) => {
  const titles = {
    'L&rsquo;&eacute;t&eacute; &agrave; Besan&ccedil;on': 'L’été à Besançon',
    '&laquo;&nbsp;Oui&nbsp;&raquo; &ndash; &bdquo;&Uuml;bergr&ouml;&szlig;e&ldquo;':
      '«\xa0Oui\xa0» – „Übergröße“',
    '5&prime; 2&Prime; &#x1F600; &#8217; &#039; &euro;': "5′ 2″ 😀 ’ ' €",
    '9&#150;5 &#x80;3 &#146;&#159; &#127;&#160;': '9–5 €3 ’Ÿ \x7f\xa0',
    '&amp;rsquo; &lt;b&gt;': '&rsquo; <b>',
    'R&D; &constructor; &#0; &#9999999; AT&T': 'R&D; &constructor; &#0; &#9999999; AT&T',
  };
  await openFeed(
    site,
    Object.keys(titles).map((rendered) => ({ title: { rendered } })),
    '<p class="i" data-field=" title.rendered " data-field-title="“title.rendered”"></p>',
  );
  expect(await page.locator('.i').allTextContents()).toEqual(Object.values(titles));
  expect(await attributesOf(page, '.i', 'title')).toEqual(Object.values(titles));
});

test('a path that stops short of a value says how to go on', async ({ site }) => {
  await openFeed(site, [{ title: { rendered: 'a' } }], '<p class="i" data-field="title">none</p>');
  await site.sees('none');
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('"title.rendered"')]);
});

test('whatever a feed writes for "no picture" leaves the fallback', async ({ site, page }) => {
  const nothing = [false, true, 0, '', ' ', null, []];
  await openFeed(
    site,
    [...nothing, 42].map((url) => ({ url })),
    '<a href="#none" data-field-href="url"><img alt="" src="none.svg" data-field-src="url"></a>',
  );
  expect(await attributesOf(page, 'img', 'src')).toEqual(Array(nothing.length + 1).fill('none.svg'));
  expect(await attributesOf(page, 'a', 'href')).toEqual([...nothing.map(() => '#none'), '42']);
  expect(site.warnings).toEqual([]);
});

test('words that only look like a URL are kept', async ({ site, page }) => {
  const titles = ['JavaScript: The Good Parts', 'Data:A/B tests'];
  const names = ['alt', 'title', 'aria-label', 'value', 'data-title', 'data-product-name'];
  await openFeed(site, titles, `<input ${names.map((name) => `data-field-${name}="."`).join(' ')}>`);
  for (const name of names) expect(await attributesOf(page, 'input', name), name).toEqual(titles);
});

test('a srcset may have commas and colons inside its URLs', async ({ site, page }) => {
  const srcset = '/a/w:100,fit:crop/mug.jpg 100w, /a/w:200,fit:crop/mug.jpg 200w';
  await openFeed(site, [srcset], '<div><img alt="" data-field-srcset="."></div>');
  expect(await attributesOf(page, 'img', 'srcset')).toEqual([srcset]);
});

test('a feed may have any content type, and come from any origin that CORS allows', async ({ site }) => {
  const body = JSON.stringify(named('abc'));
  site.serve('/closed.json', body);
  site.serve('/open.json', body, {
    headers: { 'content-type': 'text/html', 'access-control-allow-origin': '*' },
  });
  await site.open(
    carousel(`data-load="${site.otherOrigin}/closed.json"`, `${items(3)}<template>${NAMES}</template>`),
  );
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('CORS')]);
  await site.run(`await f.load('${site.otherOrigin}/open.json')`);
  await site.sees('a b c');
});

test("a missing field leaves the template's own content", async ({ site, page }) => {
  const records = [
    {},
    null,
    { a: null },
    { a: { b: null } },
    { a: { b: {} } },
    { a: { b: 0 } },
    { a: { b: false } },
  ];
  await openFeed(site, records, '<div class="i" data-field="a.b">none</div>');
  await expect(page.locator('.i')).toHaveText([...Array(5).fill('none'), '0', 'false']);
});

test('a template with several elements still makes one item for each record', async ({ site }) => {
  await openFeed(site, named('abcd'), `<h3>Title</h3>${NAMES}`);
  await site.press('Next');
  await site.sees('b c d');
});

test("a long feed fetches only the first pages' pictures", async ({ site }) => {
  const records = Array.from({ length: 2000 }, (_, n) => ({ name: n + 1, src: `/pictures/${n + 1}` }));
  await openFeed(
    site,
    records,
    '<div class="i" data-field-data-n="name"><img alt="" data-field-src="src"></div>',
  );
  await site.sees('1 2 3');
  expect(site.requests).toContain('/pictures/1');
  expect(new Set(site.requests.filter((path) => path.startsWith('/pictures/'))).size).toBeLessThan(30);
});

const formatted = (format) => `<div class="i" data-field="." data-format="${format}"></div>`;

for (const [lang, format, values, texts] of [
  ['en', 'currency:EUR', [12, '1234.5', 'On request', ''], ['€12.00', '€1,234.50', 'On request', '']],
  ['de', 'currency:eur', ['1234.5'], ['1.234,50 €']],
  ['de_DE', 'number', [1234567.5, '12,5'], ['1.234.567,5', '12,5']],
  [
    'en',
    'number',
    ['0x1F', '1e3', '00501', '12345678901234567890'],
    ['0x1F', '1e3', '00501', '12345678901234567890'],
  ],
  ['en', 'currency:EUR', ['1.234', '1,234', ' 5\xa0', '-0.5'], ['€1.23', '1,234', '€5.00', '-€0.50']],
  ['de', 'currency:EUR', ['1.234', 1.234, '0.125'], ['1.234', '1,23 €', '0,13 €']],
  ['de', 'date', ['2024-03-05'], ['05.03.2024']],
  ['en', 'date', ['01.03.2026', '1/3/2026', '1 March 2026'], ['01.03.2026', '1/3/2026', 'Mar 1, 2026']],
  ['en', 'date', ['soon', 'Spring 2024', '0000-00-00'], ['soon', 'Spring 2024', '0000-00-00']],
]) {
  test(`${format} in ${lang} shows ${texts.join(' | ')}`, async ({ site, page }) => {
    await openFeed(site, values, formatted(format), `lang="${lang}"`);
    await expect(page.locator('.i')).toHaveText(texts);
    expect(site.warnings).toEqual([]);
  });
}

for (const format of ['money', 'currency:EURO']) {
  test(`data-format="${format}" warns once and leaves the text`, async ({ site }) => {
    await openFeed(site, [1, 2, 3], formatted(format));
    await site.sees('1 2 3');
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining(format)]);
  });
}

for (const [timezoneId, day] of [
  ['Pacific/Honolulu', 'Mar 4, 2024'],
  ['Pacific/Kiritimati', 'Mar 5, 2024'],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test('a date with no time is the same day, and a moment is local', async ({ site, page }) => {
      await openFeed(
        site,
        ['2024-03-05', '2024-03-05T02:00:00Z', 1709604000, 1709604000000],
        formatted('date'),
      );
      await expect(page.locator('.i')).toHaveText(['Mar 5, 2024', day, day, day]);
    });

    test('every known form of a date is read', async ({ site, page }) => {
      const days = [
        '2024/3/5',
        '2024-03-05 23:59:59',
        '2024-03-05T00:00',
        '5 march 2024',
        'Mar. 5, 2024',
        'Tuesday, March 5, 2024 9:30 pm',
      ];
      const moments = [
        '2024-03-05T04:00+02:00',
        '2024-03-04T21:00:00.000-0500',
        '2024-03-05 02:00:00Z',
        'Tue, 05 Mar 2024 02:00:00 GMT',
        'Tue, 05 Mar 2024 03:00:00 +0100',
        '1709604000.5',
      ];
      await openFeed(site, [...days, ...moments], formatted('date'));
      await expect(page.locator('.i')).toHaveText([
        ...days.map(() => 'Mar 5, 2024'),
        ...moments.map(() => day),
      ]);
    });
  });
}

test.describe('in London', () => {
  test.use({ timezoneId: 'Europe/London' });
  test('a Unix time before 2001 is in its own century', async ({ site, page }) => {
    await openFeed(site, [946728000, 946728000000, '946728000000'], formatted('date'));
    await expect(page.locator('.i')).toHaveText(Array(3).fill('Jan 1, 2000'));
  });
});

test('what is not certainly one day is shown as written', async ({ site, page }) => {
  const written = [
    ...[
      'March 5-7, 2024',
      '12-14 June 2024',
      '5 & 6 May 2024',
      '2024-03-05 to 2024-03-07',
      '2024-03-05 10:00-12:00',
    ],
    ...[
      '2024-03',
      'March 2024',
      'Season 2 (2024)',
      'Week 5, 2024',
      'Until 5 March 2024',
      'March 5',
      '5 Mar 24',
    ],
    ...[
      '5 marraskuuta 2024',
      '2024-02-30',
      '31 April 2024',
      '2024-13-01',
      '20240305',
      '202403051030',
      '0',
      '17096040000',
    ],
  ];
  await openFeed(site, written, formatted('date'));
  expect(await page.locator('.i').allTextContents()).toEqual(written);
});

test('text stays text, and never goes into a script, a style or an attribute that is not allowed', async ({
  site,
  page,
}) => {
  const text = '<b>ran()</b> &amp;';
  await openFeed(
    site,
    [{ text, code: 'window.ran = true', url: '/fixtures/helpers.js' }],
    `<div><p data-field="text" data-field-title="text" data-field-aria-description="text" data-field-data-note="text"></p>
      <span data-field-onclick="code" data-field-style="code" data-field-class="code" data-field-href="url"></span>
      <iframe data-field-srcdoc="text" data-field-src="url"></iframe><form data-field-action="url"></form>
      <script data-field="code" data-field-src="url"></script><style data-field="code"></style></div>`,
  );
  await expect(page.locator('#c p')).toHaveText(text);
  for (const name of ['title', 'aria-description', 'data-note'])
    await expect(page.locator('#c p')).toHaveAttribute(name, text);
  const filled = await page
    .locator('#c :is(span, iframe, form, script, style)')
    .evaluateAll((all) => all.flatMap((e) => [e.textContent, ...e.getAttributeNames()]));
  expect(filled.filter((each) => each && !each.startsWith('data-field'))).toEqual([]);
  await expect.poll(() => site.warnings).toHaveLength(10);
});

test('a URL must be relative, http(s), mailto or tel', async ({ site, page }) => {
  const good = [
    'page.html',
    '/a?b=c:d',
    '#part',
    `${site.otherOrigin}/a`,
    'mailto:shop@example.invalid',
    'tel:+100',
  ];
  await openFeed(site, good, '<div><a data-field-href=".">a</a></div>');
  expect(await attributesOf(page, 'a', 'href')).toEqual(good);
});

test('any other URL is dropped, however it is spelled and whichever attribute would carry it', async ({
  site,
  page,
}) => {
  const bad = [
    'javascript:ran()',
    ' JaVaScRiPt:ran()',
    'java\nscript:ran()',
    '\u0001javascript:ran()',
    'vbscript:ran()',
    'data:text/html,a',
    'data:,ran()',
  ];
  await openFeed(
    site,
    [...bad.map((url) => ({ url, set: `/a.png 1x,${url} 2x` }))],
    `<div><a href="#none" data-field-href="url">a</a><svg><a href="#none" data-field-href="url"></a></svg>
      <img alt="" data-field-src="url" data-field-srcset="set" data-field-data-src="url"><video data-field-poster="url"></video>
      <select><option data-field-value="url"></option></select></div>`,
  );
  expect(await attributesOf(page, 'a', 'href')).toEqual(Array(bad.length * 2).fill('#none'));
  for (const name of ['src', 'srcset', 'poster', 'data-src', 'value'])
    expect(await attributesOf(page, `#c [${name}]`, name), name).toEqual([]);
});
