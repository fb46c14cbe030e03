import { NO_EMULATION, carousel, expect, expectNear, items, pairwise, test } from '../support/test.ts';

const EFFECTS = ['scale', 'coverflow', 'cards'];
const SOLID = '<style>.i { background: teal; height: 200px }</style>';
const SLOW = 'data-transition-duration="60s" data-transition-timing-function="linear" data-buttons="false"';

/** In the page: how each item that can be seen looks, by its name. */
const LOOKS = `(() => Object.fromEntries(shown(c, 0.001).map(({ name, left, top, width, height }) => {
  const { opacity, filter } = getComputedStyle(c.querySelector('[data-n="' + name + '"]'));
  return [name, [left, top, width, height, 100 * opacity, 100 * (filter.match(/[\\d.]+/)?.[0] ?? 1)]];
})))()`;
const looks = (site, before = '') => site.run(`${before}; return ${LOOKS}`);
const onTopAt = (site, x, y = 100) => site.edit(`return document.elementFromPoint(${x}, ${y}).dataset.n`);

function expectAlike(actual, expected, slack = 1) {
  const faint = ([, look]) => look[4] > 2;
  const [found, wanted] = [actual, expected].map((each) => Object.entries(each).filter(faint));
  expect(found.map(([name]) => name)).toEqual(wanted.map(([name]) => name));
  for (const [name, look] of wanted) look.forEach((value, at) => expectNear(actual[name][at], value, slack));
}

const ARRANGEMENTS = {
  'a loop’s seam': ['data-wrap="loop" data-start="9"', 9],
  'a short loop': ['data-wrap="loop" data-num-items-visible="2"', 4],
  'a long list': ['data-start="150"', 300],
  'own widths': ['data-item-width="auto" data-start="3"', 9],
  page: [
    'data-resize="page" data-num-items-visible="1:auto" data-start="3" style="display: grid; grid-template-columns: 1fr 1fr 1fr; gap: 20px"',
    9,
  ],
  vertical: ['data-vertical data-start="3"', 9],
};

for (const [effect, arrangement, dir] of pairwise(EFFECTS, Object.keys(ARRANGEMENTS), ['ltr', 'rtl'])) {
  test(`${effect}, ${arrangement}, ${dir}: a move joins two rests, and a drag looks as a move does`, async ({
    site,
  }) => {
    const [attributes, count] = ARRANGEMENTS[arrangement];
    const widths = '<style>.i { width: 240px } .i:nth-child(even) { width: 320px }</style>';
    await site.open(
      `${SOLID}${arrangement === 'own widths' ? widths : ''}<main dir="${dir}">${carousel(`data-effect="${effect}" ${attributes} ${SLOW}`, items(count))}</main>`,
    );
    const start = await looks(site);
    const current =
      await site.edit(`const item = c.querySelector('[data-freighter-current]'), { transform, filter } = getComputedStyle(item);
      return { name: item.dataset.n, styles: [transform, filter], height: c.offsetHeight }`);
    const [left, top, width, height] = start[current.name];
    expectNear(left + width / 2, 450);
    expectNear(top + height / 2, current.height / 2);
    expect(current.styles).toEqual(['none', 'none']);
    expect(await onTopAt(site, left + width - 3, top + height - 3)).toBe(current.name);

    expectAlike(await looks(site, 'f.next(); freezeAt(0)'), start);
    const midway = await looks(site, 'freezeAt(0.4)');
    expect(midway).not.toEqual(start);
    expect(await site.edit('return document.documentElement.scrollWidth')).toBe(900);
    const arriving = await looks(site, 'freezeAt(0.99999)');
    expectAlike(await looks(site, 'finishMoves(); await nextFrames()'), arriving);

    await site.run('f.previous(); finishMoves(); await nextFrames()');
    const next = await site.edit(
      `const { offsetWidth, offsetHeight } = c.children[${current.name % count}]; return [offsetWidth, offsetHeight]`,
    );
    const pitch = (width + next[0]) / 2 + (arrangement === 'page' ? 20 : 0);
    const pull = arrangement === 'vertical' ? [0, -0.4 * next[1]] : [(dir === 'rtl' ? 0.4 : -0.4) * pitch, 0];
    await site.drag([450, top + height - 10], pull, { release: false });
    expectAlike(await looks(site), midway, 3);
    expect(site.warnings).toEqual([]);
  });
}

for (const effect of EFFECTS) {
  test(`${effect} is mirrored right to left, varies by width, and leaves nothing behind @engine`, async ({
    site,
    page,
  }) => {
    await site.open(`${SOLID}<main>${carousel(`data-effect="none 600:${effect}" data-wrap="loop"`)}</main>`);
    const forward = await looks(site);
    const mirrored = await looks(site, `c.dir = 'rtl'; await nextFrames()`);
    for (const look of Object.values(mirrored)) look[0] = 900 - look[0] - look[2];
    expectAlike(mirrored, forward);
    expect(forward[2][3]).toBeLessThan(199);
    await site.expectAccessible();

    await page.setViewportSize({ width: 450, height: 700 });
    expect((await site.sees('3 2 1')).map(({ height }) => height)).toEqual([200, 200, 200]);
    await page.setViewportSize({ width: 900, height: 700 });
    await site.run('await nextFrames(3); f.next(); f.destroy()');
    expect(await site.edit(`return [...c.children].flatMap((item) => item.getAttributeNames()).length`)).toBe(
      18,
    );
  });
}

test('under reduced motion the resting look stays, and nothing animates', async ({
  site,
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.open(SOLID + carousel('data-effect="coverflow" data-wrap="loop"'));
  const before = await looks(site);
  expect(await site.run('f.next(); return document.getAnimations().length')).toBe(0);
  expect((await looks(site))[3]).toEqual(before[2]);
});

test('scale keeps every gap the same, at rest and in a move', async ({ site }) => {
  await site.open(SOLID + carousel(`data-effect="scale" data-item-spacing="20" data-start="4" ${SLOW}`));
  for (const moment of ['', 'f.next(); freezeAt(0.3)']) {
    const boxes = await site.run(`${moment}; return shown(c, 0.001)`);
    expect(boxes.length).toBeGreaterThan(3);
    boxes.slice(1).forEach(({ left }, at) => expectNear(left - boxes[at].left - boxes[at].width, 20));
  }
});

test('coverflow changes which item is on top while the two are apart, and shows only whole ones', async ({
  site,
}) => {
  await site.open(SOLID + carousel(`data-effect="coverflow" data-start="5" ${SLOW}`));
  expect(await site.shown('#c', 0.001)).toEqual(await site.shown('#c', 0.99));
  const halfway = await looks(site, 'f.next(); freezeAt(0.5)');
  expect(halfway[5][0] + halfway[5][2]).toBeLessThanOrEqual(halfway[6][0]);
  const early = await looks(site, 'freezeAt(0.1)');
  expect(await onTopAt(site, early[6][0] + 3)).toBe('5');
  const late = await looks(site, 'freezeAt(0.9)');
  expect(await onTopAt(site, late[6][0] + 3)).toBe('6');
});

test('a click brings the item under it to the front, where boxes overlap', async ({ site, page }) => {
  await site.open(SOLID + carousel('data-effect="coverflow" data-start="5" data-buttons="false"'));
  await page.mouse.click((await looks(site))[4][0] + 5, 100);
  await expect(page.locator('[data-freighter-visible]')).toHaveText('4');
});

test('overlapping effects need no copies on a short loop', async ({ site }) => {
  for (const effect of ['coverflow', 'cards']) {
    await site.open(SOLID + carousel(`data-effect="${effect}" data-wrap="loop" ${SLOW}`, items(3)));
    expect(Object.keys(await looks(site)).length).toBeGreaterThan(1);
    expect(await site.run('f.next(); return c.children.length')).toBe(3);
  }
});

test('the top card keeps pace with the finger, and the stack stays inside the container', async ({
  site,
}) => {
  await site.open(
    `${SOLID}<main style="width: 400px">${carousel('data-effect="cards" data-num-items-visible="1" data-buttons="false"')}</main>`,
  );
  const stack = Object.values(await looks(site)).map(([left, , width]) => left + width);
  expect(stack).toHaveLength(4);
  expect(stack).toEqual(stack.toSorted((one, other) => one - other));
  expect(stack[3]).toBeLessThanOrEqual(400);
  await site.drag([300, 100], [-100, 0], { release: false });
  const [left, , width] = (await looks(site))[1];
  expectNear(left + width / 2, 100);
});

test('cards with no background hide each other with the page’s colour', async ({ site }) => {
  await site.open(`<main style="background: rgb(10, 20, 30)">${carousel('data-effect="cards"')}</main>`);
  const backing = () => site.edit('return getComputedStyle(c.children[0]).boxShadow');
  await expect.poll(backing).toContain('rgb(10, 20, 30)');
  await site.open(SOLID + carousel('data-effect="cards"'));
  expect(await backing()).toBe('none');
});

test('cards with a see-through tint hide each other too, and keep their tint', async ({ site }) => {
  const css = '<style>main { background: rgb(10, 20, 30) } .i { background: rgba(255, 0, 0, 0.1) }</style>';
  await site.open(`${css}<main>${carousel('data-effect="coverflow"')}</main>`);
  await expect
    .poll(() => site.edit('return getComputedStyle(c.children[0]).boxShadow'))
    .toMatch(/rgba\(255, 0, 0, 0\.1\).*rgb\(10, 20, 30\)/);
});

test('neighbours are cut where arrows stand outside the row', async ({ site }) => {
  await site.open(
    SOLID +
      carousel('data-effect="scale" data-button-place="outside" data-num-items-visible="2" data-start="3"'),
  );
  expect([await onTopAt(site, 30, 40), await onTopAt(site, 80, 40)]).toEqual([undefined, '2']);
});

test('`position: fixed` works in the current item', async ({ site }) => {
  const modal = '<div id="modal" style="position: fixed; inset: 0; z-index: 9">Modal</div>';
  for (const effect of EFFECTS) {
    await site.open(
      SOLID +
        carousel(
          `data-effect="${effect}"`,
          items(9, 'div', (number) => (number === 1 ? modal : number)),
        ),
    );
    await expect.poll(() => site.edit('return modal.offsetHeight')).toBe(700);
  }
});

const OFFSETS = `return Object.fromEntries(shown(c, 0.001).map(({ name }) =>
  [name, Math.round(10 * getComputedStyle(c.querySelector('[data-n="' + name + '"] b')).getPropertyValue('--freighter-offset')) / 10]))`;
const bold = items(9, 'div', (number) => `<b>${number}</b>`);

test('custom gives offsets at rest, in a move and under a drag, across a loop’s seam @engine', async ({
  site,
}) => {
  await site.open(carousel(`data-effect="custom" data-center data-wrap="loop" ${SLOW}`, bold));
  expect(await site.run(OFFSETS)).toEqual({ 9: -1, 1: 0, 2: 1 });
  expect(await site.run(`f.previous(); freezeAt(0.3); ${OFFSETS}`)).toEqual({
    8: -1.7,
    9: -0.7,
    1: 0.3,
    2: 1.3,
  });
  expect(await site.run(`finishMoves(); await nextFrames(); ${OFFSETS}`)).toEqual({ 8: -1, 9: 0, 1: 1 });
  await site.drag([500, 100], [-150, 0], { release: false });
  expect(await site.run(OFFSETS)).toEqual({ 8: -1.5, 9: -0.5, 1: 0.5, 2: 1.5 });
});

test('custom moves nothing, and its current item has 0 where the row ends flush', async ({ site }) => {
  await site.open(carousel('data-num-items-visible="1.5" data-start="9"', bold));
  const plain = await site.shown('#c', 0.1);
  await site.edit(`c.className = 'freighter--effect-custom'`);
  expect(await site.run(OFFSETS)).toEqual({ 8: -1, 9: 0 });
  expect(await site.shown('#c', 0.1)).toEqual(plain);
});
