import { SCRIPT, carousel, expect, expectNear, items, test } from '../support/test.ts';

const item = (name, attributes = '', tag = 'div') =>
  `<${tag} ${attributes} class="i" data-n="${name}">${name}</${tag}>`;
const PICTURE = 'src="/fixtures/cms/picture.svg" alt=""';
const picture = (name) => `<img class="i" data-n="${name}" ${PICTURE}>`;
const found = (site) =>
  site.run(
    'return f.getCarouselState().carouselItems.map((item) => item.dataset.n ?? item.localName).join(" ")',
  );

for (const [markup, content, attributes = ''] of [
  [
    "an editor's debris",
    `<script></script>${item(1)}<style></style><br>${item(2)}<template>x</template><p></p>${item(3)}
     <link rel="help" href="#"><p> &nbsp;<br></p><!-- note -->${item(4)}`,
  ],
  ['a paragraph with a zero-width space', `${item(1)}<p>&#8203;</p>${item(2)}${item(3)}${item(4)}`],
  [
    'hidden children',
    `<style>.gone { display: none }</style>${item(0, 'hidden')}${item(1)}${item(0, 'class="gone"')}${item(2)}
     ${item(0, 'style="display: none"')}${item(3)}<input type="hidden">${item(4)}`,
  ],
  ['paragraphs of text', items(4, 'p')],
  ['paragraphs of pictures', `${picture(1)}<p>${picture(2)}<br>${picture(3)}</p>${picture(4)}`],
  [
    'pictures that a selector takes out of paragraphs and links',
    `<p>${picture(1)}</p><p>${picture(2)}</p><a href="#">${picture(3)}</a>${picture(4)}`,
    'data-items="img"',
  ],
  ['a wrapped ul', `<div><style></style><div><ul>${items(4, 'li')}</ul></div></div><p></p>`],
  ['an ol beside a hidden message', `<ol>${items(4, 'li')}</ol><div hidden>Nothing found</div>`],
  ['a list by role', `<div role="list">${items(4)}</div>`],
  ['items that hold lists', items(4, 'div', () => '<ul><li>a<li>b</ul>')],
  ['pagination beside a list', `<ul>${items(4, 'li')}</ul><nav><a href="?page=2">Next page</a></nav>`],
  [
    'a selector across parents',
    `<div>${item(1)}${item(2)}</div>${item(3)}<div hidden>${item(0)}</div><section><div>${item(4)}</div></section>`,
    'data-items=".i"',
  ],
  ['a selector that also matches inside items', items(4, 'div', () => '<div>x</div>'), 'data-items="div"'],
  ['table cells', `<table><tr>${items(4, 'td')}</tr></table>`, 'data-items="td"'],
]) {
  test(`four items are found in ${markup}`, async ({ site }) => {
    await site.open(carousel(attributes, content));
    expect(await found(site)).toBe('1 2 3 4');
    await site.press('Next');
    const boxes = await site.sees('2 3 4');
    boxes.forEach(({ left }, index) => expectNear(left, index * 300));
    expect(site.warnings).toEqual([]);
  });
}

for (const count of [6, 300]) {
  for (const [way, hide, show] of [
    ['hidden', 'second.hidden = true', 'second.hidden = false'],
    ['an inline style', 'second.style.display = "none"', 'second.style.display = ""'],
    ['its class', 'second.classList.add("gone")', 'second.classList.remove("gone")'],
    ["an ancestor's class", 'document.body.className = "filtered"', 'document.body.className = ""'],
    [
      "an ancestor's data attribute",
      'document.body.dataset.filter = 1',
      'delete document.body.dataset.filter',
    ],
    ['a checkbox', 'filter.click()', 'filter.click()'],
    ['a new style element', 'document.head.append(sheet)', 'sheet.remove()'],
  ]) {
    test(`one of ${count} items is hidden and shown by ${way}`, async ({ site }) => {
      await site.open(`<style>.gone, :is(.filtered, [data-filter], :checked + *) .sale { display: none }</style>
        <input type="checkbox" id="filter">${carousel('', items(count).replace('"i" data-n="2"', '"i sale" id="second" data-n="2"'))}`);
      await site.edit(
        'window.sheet = document.createElement("style"); sheet.append(".sale { display: none }")',
      );
      await site.edit(hide);
      await site.sees('1 3 4');
      await site.edit(show);
      await site.sees('1 2 3');
    });
  }
}

test('a media query hides and shows an item, though the container keeps its width', async ({
  site,
  page,
}) => {
  await site.open(`<style>#c { width: 300px } @media (max-width: 600px) { [data-n="2"] { display: none } }</style>
    ${carousel()}`);
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('1 3 4');
  await page.setViewportSize({ width: 900, height: 700 });
  await site.sees('1 2 3');
});

test('a wrapped list is followed as it arrives, changes and is replaced', async ({ site }) => {
  await site.open(carousel('', '<div id="wrapper"></div>'));
  await site.edit(`wrapper.innerHTML = \`<ul>${items(4, 'li')}</ul>\``);
  await site.sees('1 2 3');
  await site.edit('wrapper.firstChild.prepend(makeItem(0, "li"))');
  await site.sees('0 1 2');
  await site.edit(`wrapper.innerHTML = '<ol>${item('a', '', 'li')}${item('b', '', 'li')}</ol>'`);
  await site.sees('a b');
});

test('data-items is live, and so is what it matches', async ({ site }) => {
  await site.open(carousel('data-items=".none"', `<div>${items(4)}</div>`));
  await site.sees('1 2 3 4');
  await site.edit('c.dataset.items = ".i:not(.sold)"');
  await site.sees('1 2 3');
  await site.edit('c.querySelector(".i").classList.add("sold")');
  await expect.poll(() => found(site)).toBe('2 3 4');
});

for (const [kind, tag, attributes, aside] of [
  ['a figcaption', 'figure', '', '<figcaption class="aside">Words</figcaption>'],
  ['an ignored element', 'div', '', '<h2 class="aside" data-freighter-ignore>Words</h2>'],
  ['what a selector passes over', 'div', 'data-items=".i"', '<p class="aside">Words</p>'],
]) {
  test(`${kind} stays where it was, above or below the row`, async ({ site, page }) => {
    await site.open(carousel(`data-dots ${attributes}`, aside + items(4) + aside, tag));
    await site.press('Next');
    await site.sees('2 3 4');
    const [above, row, dot, below] = await Promise.all(
      [
        page.locator('.aside').first(),
        page.locator('[data-n="2"]'),
        site.button('Go to page 1'),
        page.locator('.aside').last(),
      ].map((each) => each.boundingBox()),
    );
    expect(above.y + above.height).toBeLessThanOrEqual(row.y);
    expect(dot.y).toBeGreaterThanOrEqual(row.y + row.height);
    expect(below.y).toBeGreaterThanOrEqual(dot.y + dot.height);
    expectNear(below.width, 900);
    expect(await found(site)).toBe('1 2 3 4');
  });
}

for (const [tag, markup] of [
  ['img', `<img class="i" data-n="x" width="60" height="40" ${PICTURE}>`],
  ['picture', `<picture class="i" data-n="x"><img ${PICTURE}></picture>`],
  ['video', '<video class="i" data-n="x" poster="/fixtures/cms/picture.svg"></video>'],
]) {
  test(`a bare ${tag} fills its place undistorted`, async ({ site }) => {
    await site.open(carousel('data-item-height="400"', markup.repeat(4)), {
      head: `${SCRIPT}<style>img, video { max-width: 100%; height: auto }</style>`,
    });
    await site.sees('x x x');
    const { width, height, objectFit } = await site.run(`
      const { width, height, objectFit } = getComputedStyle(c.querySelector('img, video'));
      return { width, height, objectFit };`);
    expectNear(parseFloat(width), 300);
    expectNear(parseFloat(height), 400);
    expect(objectFit).toBe('cover');
  });
}
