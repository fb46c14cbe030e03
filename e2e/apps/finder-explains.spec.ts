import { readFileSync } from 'node:fs';
import { SCRIPT, carousel, expect, items, test } from '../support/test.ts';
import { uploadFolder } from './builder-helpers.ts';
import { STYLE, entries, grid, openFinder, panel } from './finder-helpers.ts';

const problems = (page) => panel(page).locator('.problem');
const block = (attributes, content = items(6)) => `<div ${attributes}>${content}</div>`;

/** Opens one page with all the blocks, and checks what the finder says of each. */
async function expectSaid(page, site, cases, head = STYLE + SCRIPT) {
  await site.open(cases.map(([html]) => html).join(''), { head });
  await openFinder(page);
  await expect(entries(page)).toHaveCount(cases.length);
  for (const [index, [, words, problemCount]] of cases.entries()) {
    await entries(page).nth(index).click();
    await expect(panel(page)).toContainText(words);
    await expect(problems(page), String(words)).toHaveCount(problemCount);
  }
}

test('a working carousel is outlined, with its items, beside the grids that are none yet', async ({
  page,
  site,
}) => {
  uploadFolder(site);
  await site.open(
    `<h2>Offers</h2>${carousel(
      '',
      items(9, 'div', (number) => `<h3>Tea ${number}</h3>Words`),
    )}${grid()}`,
    {
      head: `${STYLE}<script src="/freighter/freighter.js"></script>`,
    },
  );
  await openFinder(page);
  await expect(panel(page)).toContainText('Found 1 carousel (none with a problem) and 1 grid.');
  await expect(entries(page).first()).toHaveText('1 · Offers');
  await expect(panel(page)).toContainText('It has 9 items: “Tea 1”, “Tea 2”, “Tea 3” and more.');
  await expect(panel(page)).toContainText('It has the attribute data-freighter, which makes a carousel.');
  await expect
    .poll(() => page.locator('.outline.working').boundingBox())
    .toEqual(await page.locator('#c').boundingBox());
  await site.press('Next');
  await site.sees('2 3 4');
  await site.expectAccessible('freighter-finder');
});

test('it says why nothing moves, and what to do in the form that the block uses', async ({ page, site }) => {
  await expectSaid(page, site, [
    [
      block('class="freighter"', `<h2>Team</h2><div>${grid()}</div>`),
      'add the class freighter--resize-page',
      1,
    ],
    [grid('data-freighter data-resize="page"', 3), 'all 3 items fit at this width', 0],
    [
      block('data-freighter data-num-items-visible="6"'),
      'change the count to data-num-items-visible="6 tablet:5"',
      0,
    ],
    [
      block('class="freighter freighter--num-items-visible-6-from-tablet"'),
      'add the class freighter--num-items-visible-5-from-tablet in place of freighter--num-items-visible-6-from-tablet',
      0,
    ],
    [block('data-freighter', '<p>Alone</p>'), 'it has only one item', 1],
    [block('data-freighter data-items="card"'), 'Nothing in it matches “card”', 1],
    [block('data-freighter="on 600:off"'), 'switched off at this window’s width', 0],
    [block('data-freighter="off"'), 'It is switched off.', 1],
    [`<div hidden>${block('data-freighter')}</div>`, 'The page hides it just now', 0],
    [block('data-freighter data-scrollable="no"'), 'Visitors cannot move it', 0],
    [
      block('data-freighter data-auto-scroll data-auto-scroll-interval="5"'),
      'write data-auto-scroll-interval="5s"',
      1,
    ],
  ]);
});

for (const [width, smaller, seenThere, advice] of [
  [1280, 800, '1 2 3 4', /data-num-items-visible="desktop:3"/],
  [800, 375, '1', /data-num-items-visible="tablet:3"/],
  [700, 375, '1', /data-num-items-visible="\d+:3"/],
]) {
  test(`a count that it advises at ${width} px leaves smaller screens to the page`, async ({
    page,
    site,
  }) => {
    const head = `${SCRIPT}<style>
      #c { display: grid; gap: 10px }
      @media (width >= 600px) { #c { grid-template-columns: repeat(4, 1fr) } }
    </style>`;
    const open = (count = '') =>
      site.open(block(`id="c" data-freighter data-resize="page" ${count}`, items(4)), { head });
    await page.setViewportSize({ width, height: 700 });
    await open();
    await openFinder(page);
    await expect(panel(page)).toContainText(advice);

    await open(advice.exec(await panel(page).textContent())[0]);
    await site.sees('1 2 3');
    await page.setViewportSize({ width: smaller, height: 700 });
    await site.sees(seenThere);
  });
}

const PHOTO = '<img src="/demo/pictures/fjord.svg" alt="" width="80" height="60">';
const COLUMNS = '<style>.row { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px }</style>';
const facts = `<div class="row">${['Age', 'Time', 'Size'].map((name) => `<div><h6>${name}:</h6>3</div>`).join('')}</div>`;
const course = (ofColumn = '', ofCard = '') =>
  `<div ${ofColumn}><div ${ofCard}><div>${PHOTO}</div><div><h3>Drawing</h3>${facts}</div></div></div>`;

test('it says when one card was made the carousel, in place of its grid', async ({ page, site }) => {
  const asking = 'data-freighter data-resize="page"';
  for (const [first, fix] of [
    [course(asking), 'Move data-freighter and its options from the card to the grid.'],
    [course('', asking), 'Move data-freighter and its options from the card to the grid.'],
    [course('', 'class="freighter"'), 'to the grid, and add the class freighter--resize-page.'],
  ]) {
    await site.open(block('class="row courses"', first + course().repeat(5)), { head: COLUMNS + SCRIPT });
    await openFinder(page);
    await expect(problems(page).first()).toContainText(
      'only one card of the grid round it, which has 6 cards',
    );
    await expect(problems(page).first()).toContainText(fix);
    await expect(problems(page).first()).toContainText('<div class="row courses">');
    await expect(panel(page)).not.toContainText(/Age:|show fewer/);
  }
});

test('a card may hold a carousel of photos, or be one', async ({ page, site }) => {
  const photos = block('data-freighter', PHOTO.repeat(3));
  for (const card of [photos, `<div>${photos}<h3>Drawing</h3></div>`]) {
    await site.open(block('class="row"', card.repeat(3)), { head: COLUMNS + SCRIPT });
    await openFinder(page);
    await expect(panel(page)).toContainText('Found 3 carousels (none with a problem)');
  }
});

test('it names items by their titles, and not by words that they share', async ({ page, site }) => {
  const titled = (content) => block('data-freighter', items(3, 'div', content));
  await expectSaid(page, site, [
    [
      titled((number) => `<a class="h3">Art ${number}</a><h6>Teacher ${number}</h6>`),
      '“Art 1”, “Art 2”, “Art 3”',
      0,
    ],
    [
      titled((number) => `<h6>Jo Doe</h6><p class="card-title">Tea ${number}</p>`),
      '“Tea 1”, “Tea 2”, “Tea 3”',
      0,
    ],
  ]);
});

test('it gives the warnings from before it was opened, as sentences with what to do', async ({
  page,
  site,
}) => {
  await expectSaid(page, site, [
    [block('data-freighter data-dotts data-item="7"'), 'Did you mean data-dots?', 1],
    [block('data-freighter data-wrap="lop"'), 'write loop', 1],
    [
      block('data-freighter data-resize="page"', '<h2>Hello</h2><p>Words</p>'),
      /^(?!.*Nothing moves).*stays as/,
      1,
    ],
    [block('data-freighter data-autoscroll'), 'Did you mean data-auto-scroll?', 1],
    [block('data-freighter data-item-height="100%"'), 'data-item-height="100%" is not valid. Use auto', 1],
    [block('data-freighter data-fade data-peek'), 'Remove one of the two.', 1],
    [
      block('data-freighter data-wrap="smart" data-num-items-visible="9"'),
      /It has fewer items than fit.*Add more items/,
      1,
    ],
    [block('data-freighter data-scroll-by="<img id=planted>"'), '<img id=planted>', 1],
  ]);
  await expect(page.locator('#planted')).toHaveCount(0);
});

test('it gives our name for what other sliders call an option', async ({ page, site }) => {
  await expectSaid(page, site, [
    [
      block('data-freighter data-autoplay'),
      'data-autoplay is not an option. Did you mean data-auto-scroll?',
      1,
    ],
    [block('data-freighter data-loop="true"'), 'Did you mean data-wrap="loop"?', 1],
    [block('data-freighter data-autoplay data-auto-scroll'), 'It has 6 items', 0],
  ]);
});

test('it finds requests that Freighter never sees', async ({ page, site }) => {
  await expectSaid(page, site, [
    [block('class="freighter freighter–dots"'), 'Write freighter--dots, with two hyphens', 1],
    [block('data-frieghter'), 'Spell it data-freighter', 1],
    [block('class=".freighter"'), 'Write just freighter', 1],
    [block('class="freighter--dots"'), 'Add the class freighter', 1],
    [block('data-num-items-visible="3"'), 'Add data-freighter', 1],
    [block('data-freighter-for=".x"'), 'only on a template tag', 1],
  ]);
});

test('it points out rules that match nothing, and code that was pasted as text', async ({ page, site }) => {
  const rules = ['row products', '.elsewhere', 'li['].map(
    (selector) => `<template data-freighter-for="${selector}"></template>`,
  );
  await site.open(`${grid('class="row products"')}<p>&lt;div data-freighter&gt;</p>`, {
    head: STYLE + SCRIPT + rules.join(''),
  });
  await openFinder(page);
  await expect(problems(page)).toHaveText([
    /shows on this page as words/,
    /"li\[" is not valid/,
    /data-freighter-for=".row.products"/,
  ]);
  await expect(panel(page)).toContainText('The rule for “.elsewhere” matches nothing on this page.');
});

for (const [fault, head, words, headers] of [
  ['missing', '', /script is not on this page.*<script src="\/freighter\/freighter.js">/],
  ['at a wrong address', '<script src="js/freighter.js"></script>', /\/js\/freighter.js.*Start it with \//],
  [
    'held back by an optimiser',
    '<script type="text/plain" data-src="/dist/freighter.min.js"></script>',
    /speed plugin/,
  ],
  [
    'blocked by a policy',
    SCRIPT,
    /did not run.*security settings/,
    { 'content-security-policy': "script-src 'none'" },
  ],
  [
    'the starter without its folder',
    '<script src="/alone/freighter.js"></script>',
    /Upload the whole folder/,
  ],
  ['the lite file', '<script src="/dist/freighter.lite.min.js"></script>', /not in freighter.lite.min.js/],
]) {
  test(`it explains a page whose script is ${fault}`, async ({ page, site, browserName }) => {
    test.skip(
      /blocked|without its folder/.test(fault) && browserName !== 'chromium',
      'Firefox’s driver reports a blocked request as an uncaught error.',
    );
    site.serve('/alone/freighter.js', readFileSync('dist/freighter/freighter.js'));
    await site.open(grid('class="team"'), {
      head: `${STYLE}${head}<template data-freighter-for=".team" data-resize="page"></template>`,
      headers,
    });
    await openFinder(page);
    await expect(entries(page)).toHaveText(['⚠ 1 · Carousel']);
    await expect(problems(page).first()).toHaveText(words);
    await expect(panel(page)).toContainText('The rule for “.team” makes it a carousel.');
  });
}

test('it names the options that an older release passes over, and still finds bad values', async ({
  page,
  site,
}) => {
  // What a page can see of an older release: no `ready`, and a snapshot without the later options.
  const older = `
    window.Freighter = { start() {}, get: (container) => ({ getCarouselState: () => ({
      carouselItems: [...container.children], resizingMethod: 'stretch', scrollBy: 1, fade: true }) }) };
  `;
  await site.open(block('data-freighter data-effect="cards" data-scroll-by="x"'), {
    head: `<script>${older}</script>`,
  });
  await openFinder(page);
  await expect(problems(page)).toHaveText([
    /data-scroll-by="x" is not valid/,
    /older one, which does not know data-effect/,
  ]);

  site.serve('/freighter.lite.min.js', older);
  await site.open(block('data-freighter data-fade'), {
    head: '<script src="/freighter.lite.min.js"></script>',
  });
  await openFinder(page);
  await expect(problems(page)).toHaveText(/older lite file, which does not know data-fade/);
});

test('it names a part that was not uploaded', async ({ page, site, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium tells a page that a script was not found.');
  uploadFolder(site);
  site.serve('/freighter/freighter-lightbox.js', '', { status: 404 });
  await site.open(carousel('data-lightbox'), { head: '<script src="/freighter/freighter.js"></script>' });
  await expect.poll(() => site.warnings).toHaveLength(1);
  await openFinder(page);
  await expect(problems(page)).toHaveText(/lacks freighter-lightbox.js.*Upload the whole folder/);
});
