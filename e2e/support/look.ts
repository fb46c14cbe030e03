import { expect, expectNear } from './test.ts';

/** In the page: the box of each named item with its pictures, and of each `.aside`. */
function boxesOf(names) {
  const boxOf = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { left, top: top + scrollY, width, height };
  };
  const items = names.map((name) => document.querySelector(`[data-n="${name}"]`));
  const pictures = items.flatMap((item) => [...item.querySelectorAll('img')]);
  const firstItem = document.querySelector('.i');
  const asides = [...document.querySelectorAll('.aside')];
  const isAbove = (aside) => aside.compareDocumentPosition(firstItem) & Node.DOCUMENT_POSITION_FOLLOWING;
  return [
    ...[...items, ...pictures, ...asides.filter(isAbove)].map(boxOf),
    // What comes after the grid moves up, and keeps only its place along the line.
    ...asides
      .filter((aside) => !isAbove(aside))
      .map(boxOf)
      .map(({ left, width }) => ({ left, width })),
  ];
}

/** The items in the first row of a page that has no carousel, and where they and their surroundings stand. */
export async function firstRowOf(page) {
  const { names, total } = await page.evaluate(() => {
    const all = [...document.querySelectorAll('.i')].filter((item) => item.checkVisibility());
    const first = all[0].getBoundingClientRect();
    const isBeside = ({ top, bottom }) => top < first.bottom - 2 && bottom > first.top + 2;
    const row = all.filter((item) => isBeside(item.getBoundingClientRect()));
    return { names: row.map((item) => item.dataset.n), total: all.length };
  });
  const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
  return { names, total, pageWidth, boxes: await page.evaluate(boxesOf, names) };
}

export async function expectFirstRow(site, page, { names, boxes, pageWidth }) {
  const visible = () =>
    [...document.querySelectorAll('#c [data-freighter-visible]')].map((item) => item.dataset.n);
  await expect.poll(() => page.evaluate(visible)).toEqual(names);
  await site.edit('await nextFrames()');
  const now = await page.evaluate(boxesOf, names);
  boxes.forEach((box, index) => {
    for (const [edge, value] of Object.entries(box)) expectNear(now[index][edge], value);
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(pageWidth);
}
