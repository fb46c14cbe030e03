import { NO_TREE, between, links, picture, tabStops, treeOf } from '../../support/access.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const FILE = '/fixtures/content/picture.svg';
const MAIN = `<div id="main" data-freighter data-transition-duration="40">${items(4)}</div>`;
const four = (markup) => [1, 2, 3, 4].map(markup).join('');
const view = (n) => picture(`View ${n}`);

test.describe('in the accessibility tree', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', NO_TREE);

  /** The name and the role description of the innermost thing that holds slide 1. */
  async function introduction(page) {
    const slide = (await treeOf(page)).findLast(({ name }) => name === '1 of 9');
    const { name, roledescription } = slide.above.findLast((node) => node.name);
    return [name, roledescription];
  }
  const saidAloud = async (page) =>
    (await treeOf(page))
      .filter(({ role, above }) => role === 'StaticText' && above.some(({ live }) => live))
      .map(({ name }) => name)
      .join('');

  const HEADING = '<h2>New in</h2>';
  for (const [title, markup, name, description] of [
    ['nothing', carousel(), 'carousel', undefined],
    ['the heading before it', HEADING + carousel(), 'New in', 'carousel'],
    ['the heading before its wrapper', `${HEADING}<div>${carousel()}</div>`, 'New in', 'carousel'],
    ['a heading in a bar', `<div>${HEADING}<a href="#all">All</a></div>${carousel()}`, 'New in', 'carousel'],
    ['a heading in it', carousel('data-items=".i"', HEADING + items(9)), 'New in', 'carousel'],
    ['nothing, after other content', `${HEADING}<p>Text</p>${carousel()}`, 'carousel', undefined],
    [
      "nothing, after another's heading",
      `<div>${HEADING}${carousel('id="other"', items(4))}</div>${carousel()}`,
      'carousel',
      undefined,
    ],
    ['its label', HEADING + carousel('data-labels="carousel: Offers"'), 'Offers', undefined],
    ['the author', HEADING + carousel('aria-label="Offers"'), 'Offers', 'carousel'],
    ['another element', `<p id="p">Sale</p>${HEADING}${carousel('aria-labelledby="p"')}`, 'Sale', 'carousel'],
    ['the author, with the word', carousel('aria-label="Photo Carousel"'), 'Photo Carousel', undefined],
  ]) {
    test(`a carousel named by ${title}`, async ({ site, page }) => {
      await site.open(markup);
      await site.sees('1 2 3');
      expect(await introduction(page)).toEqual([name, description]);
    });
  }

  test("a copy takes its own heading's name, and the author's name wins at any time", async ({
    site,
    page,
  }) => {
    await site.open(HEADING + carousel());
    await site.edit(`document.body.innerHTML = '<h2>Sale</h2>' + c.outerHTML`);
    await expect.poll(() => introduction(page)).toEqual(['Sale', 'carousel']);
    await site.edit(`c.setAttribute('aria-label', 'Photo carousel')`);
    await expect.poll(() => introduction(page)).toEqual(['Photo carousel', undefined]);
    await site.edit(`c.removeAttribute('aria-label')`);
    await expect.poll(() => introduction(page)).toEqual(['Sale', 'carousel']);
  });

  test('the arrows of two lists say which they move', async ({ site, page }) => {
    await site.open(
      HEADING +
        carousel('', links(6, 'li'), 'ul') +
        carousel('id="b" aria-label="Sale"', links(6, 'li'), 'ol'),
    );
    await site.sees('1 2 3', '#b');
    const arrows = (await treeOf(page)).filter(({ name }) => name === 'Next');
    expect(arrows.map(({ above }) => above.findLast(({ name }) => name).name)).toEqual(['New in', 'Sale']);
  });

  for (const [attributes, content, arrow, words] of [
    ['data-wrap="loop"', view, 'Previous', '7 of 7'],
    ['', view, 'Next', '2–4 of 7'],
    ['data-num-items-visible="1"', view, 'Next', 'View 2, 2 of 7'],
    ['data-num-items-visible="1.2"', (n) => `${view(n)}<h3>Offer ${n}</h3>`, 'Next', 'Offer 2, 2 of 7'],
    ['data-num-items-visible="2" data-rows="2"', view, 'Next', '5–7 of 7'],
    ['data-center', view, 'Next', '1–3 of 7'],
  ]) {
    test(`${arrow} says "${words}" with ${attributes}`, async ({ site, page }) => {
      await site.open(carousel(attributes, items(7, 'div', content)));
      await site.press(arrow);
      await expect.poll(() => saidAloud(page)).toBe(words);
    });
  }

  test("a thumbnail's move is announced once", async ({ site, page }) => {
    await site.open(MAIN + carousel('data-thumbnails-for="#main"', items(4, 'div', view)));
    await site.run(`await Freighter.get('main').goTo(3)`);
    await site.sees('2 3 4');
    expect(await saidAloud(page)).toBe('4 of 4');
  });

  test('a picture element, which may have no role, is still named by its picture', async ({ site, page }) => {
    await site.open(`<main>${carousel('data-lightbox', items(4, 'picture', view))}</main>`);
    await page.locator('.i').nth(1).focus();
    expect((await treeOf(page)).findLast(({ focused }) => focused).name).toBe('View 2');
    await site.expectAccessible();
  });

  test('past the seam, it is read in the order on screen', async ({ site, page }) => {
    await site.open(
      carousel('data-wrap="loop" data-start="7"', links(7)) +
        carousel('id="b" data-wrap="loop" data-start="6"', links(7, 'li'), 'ul'),
    );
    await site.sees('6 7 1', '#b');
    const read = (await treeOf(page)).filter(({ role }) => role === 'link');
    expect(read.map(({ name }) => name.at(-1)).join(' ')).toBe('7 1 2 6 7 1');
  });
});

for (const attributes of ['data-lightbox', 'data-thumbnails-for="#main"']) {
  for (const [title, content, role, tag] of [
    ['a bare picture', four((n) => picture(`View ${n}`, 'class="i"')), 'button'],
    ['a picture in a div', items(4, 'div', view), 'button'],
    ['a figure', items(4, 'figure', view), 'button'],
    ['a captioned figure', items(4, 'figure', (n) => `${view(n)}<figcaption>Sea</figcaption>`), 'figure'],
    ['a list item', items(4, 'li', view), 'listitem', 'ul'],
    ['a linked picture', items(4, 'div', (n) => `<a href="${FILE}">${view(n)}</a>`), 'link'],
    ['a link', four((n) => `<a class="i" href="${FILE}">${view(n)}</a>`), 'link'],
  ]) {
    test(`${attributes}: ${title} is one Tab stop, named by its picture`, async ({ site, page }) => {
      await site.open(`<main>${MAIN}${between(carousel(attributes, content, tag))}</main>`);
      expect(await tabStops(site, page)).toHaveLength(2 + 3);
      await site.button('before').focus();
      for (let presses = tag ? 2 : 4; presses > 0; presses--) await page.keyboard.press('Tab');
      await expect(page.getByRole(role, { name: 'View 2' })).toBeFocused();
      await site.expectAccessible();
      await page.keyboard.press('Enter');
      if (attributes === 'data-lightbox')
        await expect(page.getByRole('dialog')).toHaveAccessibleName('View 2');
      else await site.sees('2', '#main');
    });
  }
}

test('a lightbox item that holds a button is no button itself', async ({ site, page }) => {
  const card = (n) => `${view(n)}<button>Buy</button>`;
  await site.open(`<main>${carousel('data-lightbox', items(4, 'div', card))}</main>`);
  await expect(page.getByRole('group', { name: 'View 1' })).toHaveAttribute('tabindex', '0');
  await site.expectAccessible();
});

for (const [title, content, heir] of [
  ['the link to its picture', (n) => `<a href="${FILE}">${view(n)}</a><p>Sea ${n}</p>`, 'View 2'],
  ['its only link', (n) => `<a href="/product">${view(n)}</a><p>Sea ${n}</p>`, 'View 2'],
]) {
  test(`the lightbox gives the focus to ${title}, where the item is no Tab stop`, async ({ site, page }) => {
    await site.open(carousel('data-lightbox', items(4, 'div', content)));
    await page.getByText('Sea 2').click();
    await site.press('Close');
    await expect(page.getByRole('link', { name: heir })).toBeFocused();
  });
}
