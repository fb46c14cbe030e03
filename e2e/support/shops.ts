import { expect } from './test.ts';

/** The names of the items that carry a mark, such as `current`, in the page's order. */
export const marked = (site, mark) =>
  site.edit(
    `return [...c.querySelectorAll('[data-freighter-${mark}]')].map(({ dataset }) => dataset.n).join(' ')`,
  );

/** Waits until an item stands this far from the row's left edge, at rest. */
export function expectLeft(site, name, left) {
  const look = `
    if (c.getAnimations({ subtree: true }).length) return 'moving';
    const found = shown(c, 0).find(({ name }) => name === '${name}')?.left;
    return Math.abs(found - ${left}) <= 1 ? ${left} : found;`;
  return expect.poll(() => site.edit(look), { intervals: [20, 40, 80] }).toBe(left);
}

export async function expectUntransformed(site) {
  const transformed = await site.edit(`
    return [c, ...c.querySelectorAll('*')].filter((element) => {
      const { transform, translate, willChange } = getComputedStyle(element);
      return transform !== 'none' || translate !== 'none' || willChange !== 'auto' || element.getAnimations().length;
    }).length`);
  expect(transformed).toBe(0);
}

/** A drag that stands still before it ends, and so has no momentum. */
export async function dragAndRest(site, page, from, by) {
  await site.drag(from, by, { release: false });
  await site.edit(
    'const from = performance.now(); while (performance.now() - from < 150) await nextFrames()',
  );
  await page.mouse.up();
}

/** A page's own grid of three columns, 280 px wide and 30 px apart, in lines 16 px apart. */
export const GRID = `<style>#c { display: grid; grid-template-columns: repeat(3, 1fr); gap: 16px 30px } .i { min-height: 100px }</style>`;

export const ownGrid = (attributes, content) =>
  `${GRID}<div ${attributes} id="c" data-freighter data-resize="page" data-transition-duration="40">${content}</div>`;
