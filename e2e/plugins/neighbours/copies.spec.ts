import { carousel, expect, items, test } from '../../support/test.ts';

const ring = (content) => carousel('data-wrap="wrap-simple" data-buttons="false"', content);
const COPY = '#c > [aria-hidden=true]';

test('a copy shows what is drawn on its canvas, then and later', async ({ site, page }) => {
  await site.open(
    ring(items(2, 'div', (n) => `<canvas id="canvas${n}"></canvas><canvas width="0"></canvas>`)),
  );
  await site.sees('1 2 1');
  const pixel = () =>
    page
      .locator(`${COPY} canvas`)
      .first()
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(5, 5, 1, 1).data]);
  for (const [colour, expected] of [
    ['#f00', [255, 0, 0, 255]],
    ['#00f', [0, 0, 255, 255]],
  ]) {
    await site.edit(
      `Object.assign(canvas1.getContext('2d'), { fillStyle: '${colour}' }).fillRect(0, 0, 9, 9)`,
    );
    await expect.poll(pixel).toEqual(expected);
  }
});

test('a copy has the styles that its ids gave, and their lengths stay fluid', async ({ site, page }) => {
  await site.openAtOnce(
    `<style>
      * { transition: all 60s }
      #offer { display: flex; background: rgb(255, 0, 0) }
      #offer b { color: rgb(0, 128, 0) }
      #bar { width: 50%; height: 30px }
    </style>${ring('<div class="i" data-n="1" id="offer"><b>New</b><div id="bar"></div></div><div class="i">2</div>')}`,
  );
  await site.sees('1 2 1');
  const copy = page.locator(COPY);
  await expect(copy).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(copy).toHaveCSS('display', 'flex');
  await expect(copy.locator('b')).toHaveCSS('color', 'rgb(0, 128, 0)');
  const barWidth = () => copy.locator('div').evaluate((bar) => bar.offsetWidth);
  await expect.poll(barWidth).toBe(150);
  await page.setViewportSize({ width: 600, height: 700 });
  await expect.poll(barWidth).toBe(100);
  await expect(page.locator('#offer, #bar')).toHaveCount(2);
});

test("a copy has the styles of its item's place in the list, but not those of its state", async ({
  site,
  page,
}) => {
  await site.open(`<style>
    .i:nth-child(1) { background: rgb(255, 0, 0) }
    [data-freighter-current] { color: rgb(0, 0, 255) }
  </style>${ring(items(2))}`);
  await site.sees('1 2 1');
  await expect(page.locator(COPY)).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(page.locator(COPY)).toHaveCSS('color', 'rgb(0, 0, 0)');
});

test('what is typed or chosen in a copy is sent, and heard once', async ({ site, page }) => {
  const fields = (n) =>
    `<input name="text${n}" oninput="this.setAttribute('value', this.value)"><input type="checkbox" name="tick${n}">
    <select name="size${n}"><option>S<option>L</select><textarea name="note${n}"></textarea>`;
  await site.open(
    `<form id="form" oninput="window.heard = (window.heard ?? 0) + 1">${ring(items(2, 'div', fields))}</form>`,
  );
  await site.sees('1 2 1');
  const copy = page.locator(COPY);
  await copy.locator('input').first().click();
  await page.keyboard.type('abc');
  expect(await site.edit('return heard')).toBe(3);
  await copy.locator('[type=checkbox]').click();
  await copy.locator('select').selectOption('L');
  await copy.locator('textarea').fill('Thanks');
  expect(await site.edit('return Object.fromEntries(new FormData(form))')).toMatchObject({
    text1: 'abc',
    tick1: 'on',
    size1: 'L',
    note1: 'Thanks',
    text2: '',
  });
  await expect(copy.locator('[type=checkbox]')).toBeChecked();
  await page.locator('[name=note1]').fill('Again');
  await expect(copy.locator('textarea')).toHaveValue('Again');
});
