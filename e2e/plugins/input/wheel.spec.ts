import { carousel, expect, items, test } from '../../support/test.ts';

/** Sends wheel events, each `[deltaX, ms since the last]`, to the second item. Gives the position afterwards. */
const roll = (site, events, extra = {}) =>
  site.run(`
    let time = 0;
    for (const [deltaX, wait] of ${JSON.stringify(events)}) {
      const event = new WheelEvent('wheel', { deltaX, bubbles: true, cancelable: true, ...${JSON.stringify(extra)} });
      Object.defineProperty(event, 'timeStamp', { value: (time += wait) });
      c.children[1].dispatchEvent(event);
    }
    return f.getCarouselState().leftCarouselPointer;`);

const coasting = (sign) => Array.from({ length: 150 }, (_, n) => [sign * Math.ceil(90 * 0.96 ** n), 16]);
const stroke = [3, 10, 25, 50, 70].map((delta) => [delta, 16]).concat(coasting(1).slice(8, 70));
/** A busy page gets two or three events as one. */
const uneven = coasting(1).map(([delta], n) => {
  const joined = Math.max(1, n % 4);
  return [delta * joined, 16 * joined];
});

for (const [name, events, position, extra] of [
  ['a gesture moves one step, however long it coasts', coasting(1), 4],
  ['a second gesture moves another', [...coasting(1), [40, 400]], 5],
  ['each stroke counts, though the last still coasts', [...stroke, ...stroke, ...stroke], 6],
  ['uneven coasting is no new stroke', [...coasting(1).slice(0, 8), ...uneven.slice(8)], 4],
  ['a gesture the other way counts at once', [...coasting(1), ...coasting(-1)], 3],
  ['a gentle gesture adds up to a step', Array(12).fill([2, 16]), 4],
  [
    'a tremor does not move it',
    [
      [2, 16],
      [-3, 16],
      [2, 16],
    ],
    3,
  ],
  ['a wheel that counts in lines moves it', [[1, 16]], 4, { deltaMode: 1 }],
  ['zooming does not move it', [[60, 16]], 3, { ctrlKey: true }],
]) {
  test(name, async ({ site }) => {
    await site.open(carousel('data-start="4"'));
    expect(await roll(site, events, extra)).toBe(position);
  });
}

test('a step is scroll-by items', async ({ site, page }) => {
  await site.open(carousel('data-scroll-by="3" data-draggable="false" data-buttons="false"'));
  await page.mouse.move(450, 75);
  await page.mouse.wheel(500, 0);
  await site.sees('4 5 6');
});

test('scrollable="false" takes the wheel away', async ({ site }) => {
  await site.open(carousel('data-scrollable="false"'));
  expect(await roll(site, [[100, 16]])).toBe(0);
});

test('an up or down wheel scrolls the page', async ({ site, page }) => {
  await site.open(carousel('data-item-height="500"') + '<div style="height:3000px"></div>');
  await page.mouse.move(450, 300);
  await page.mouse.wheel(30, 120);
  await expect.poll(() => site.run('return scrollY')).toBeGreaterThan(50);
  await site.sees('1 2 3');
});

test('something that scrolls sideways in an item keeps the wheel', async ({ site, page }) => {
  const wide = '<div id="wide" style="overflow:auto"><div style="width:900px;height:140px"></div></div>';
  await site.open(
    carousel(
      '',
      items(9, 'div', (n) => (n === 2 ? wide : n)),
    ),
  );
  await page.mouse.move(450, 75);
  await page.mouse.wheel(100, 0);
  await expect.poll(() => site.run('return wide.scrollLeft')).toBeGreaterThan(50);
  await site.sees('1 2 3');
});

test('of nested carousels only the inner one moves', async ({ site, page }) => {
  await site.open(carousel('data-num-items-visible="1"', `<div>${carousel('id="inner"')}</div><div>b</div>`));
  await page.mouse.move(450, 75);
  await page.mouse.wheel(100, 0);
  await site.sees('2 3 4', '#inner');
  expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(0);
});
