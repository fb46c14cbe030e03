import { NO_EMULATION, carousel, expect, expectNear, items, test } from '../support/test.ts';
import { NO_TOUCH, fingerOn } from '../support/touch.ts';
import { dragAndRest, expectLeft, expectUntransformed, marked, ownGrid } from '../support/shops.ts';

const free = (attributes = '', ...rest) => carousel(`${attributes} data-free-scroll`, ...rest);

/** Throws the row onward at this many px a millisecond, by events with a clock of their own. */
const throwAt = (speed) => `
  for (const [type, time] of [['pointerdown', 0], ['pointermove', 25], ['pointermove', 50], ['pointerup', 50]]) {
    const pointer = { pointerId: 1, isPrimary: true, buttons: 1, bubbles: true, clientX: 800 - ${speed} * time };
    c.dispatchEvent(Object.defineProperty(new PointerEvent(type, pointer), 'timeStamp', { value: time }));
  }`;

for (const [name, markup, by, left] of [
  ['a div', free(), -100, 200],
  ['a list from right to left', free('dir="rtl"', items(9, 'li'), 'ul'), 100, 400],
  ['the page’s own grid', ownGrid('data-free-scroll', items(9)), -100, 210],
  ['a centred row', free('data-center'), -100, 500],
]) {
  test(`${name} rests where it is left, with nothing transformed`, async ({ site, page }) => {
    await site.open(markup);
    await dragAndRest(site, page, [450, 30], [by, 0]);
    await expectLeft(site, 2, left);
    await expectUntransformed(site);
    expect(await site.edit('return document.documentElement.scrollWidth')).toBe(900);
  });
}

test('a vertical row rests anywhere too', async ({ site, page }) => {
  await site.open(free('data-vertical'));
  await dragAndRest(site, page, [100, 300], [0, -40]);
  expectNear((await site.sees('1 2 3'))[0].top, -40);
});

test('an arrow goes to the next edge either way, and only whole items count as visible', async ({
  site,
  page,
}) => {
  await site.open(free());
  await dragAndRest(site, page, [600, 30], [-100, 0]);
  expect(await marked(site, 'visible')).toBe('2 3');
  await site.press('Previous');
  await expectLeft(site, 1, 0);
  await dragAndRest(site, page, [600, 30], [-250, 0]);
  await site.press('Next');
  await expectLeft(site, 2, 0);
});

test('its place holds through an edit and a resize, until it is switched off', async ({ site, page }) => {
  await site.open(free());
  await dragAndRest(site, page, [600, 30], [-390, 0]);
  await site.edit(`c.prepend(makeItem('new'))`);
  await expectLeft(site, 2, -90);
  await page.setViewportSize({ width: 600, height: 700 });
  await expectLeft(site, 2, -60);
  await site.edit(`c.removeAttribute('data-free-scroll')`);
  await expectLeft(site, 2, 0);
});

for (const [wrap, name, left] of [
  ['none', 1, 0],
  ['wrap-rewind', 1, 0],
  ['wrap-simple', 1, 100],
  ['wrap-smart', 7, 0],
]) {
  test(`with ${wrap}, a pull back from the start leaves item ${name} at ${left} px`, async ({
    site,
    page,
  }) => {
    await site.open(free(`data-wrap="${wrap}"`));
    await dragAndRest(site, page, [400, 30], [100, 0]);
    await expectLeft(site, name, left);
  });
}

test('a throw sets off at the pointer’s speed and slows down, even among tiny items', async ({ site }) => {
  for (const [attributes, speed] of [
    ['', 1],
    ['data-num-items-visible="30" data-wrap="loop"', 4],
  ]) {
    await site.open(free(attributes, items(90)));
    const speeds = await site.run(`${throwAt(speed)}
      const { duration } = document.getAnimations()[0].effect.getTiming();
      return [0, 0.3, 0.6].map((share) => {
        freezeAt(share);
        const { name, left } = shown(c).at(-1);
        freezeAt(share + 2 / duration);
        return (left - shown(c, 0).find((box) => box.name === name).left) / 2;
      });`);
    expectNear(speeds[0], speed, speed / 10);
    expect(speeds[1]).toBeLessThan(speeds[0]);
    expect(speeds[2]).toBeLessThan(speeds[1]);
  }
});

test('a hard throw stops flush at the end', async ({ site }) => {
  await site.open(free());
  await site.run(throwAt(8));
  await expectLeft(site, 9, 600);
  await expect(site.button('Next')).toBeDisabled();
});

test('a press stops a coast, and follows no link', async ({ site, page }) => {
  const links = items(
    30,
    'div',
    (number) => `<a href="#${number}" style="display: block; height: 150px">.</a>`,
  );
  await site.open(free('', links));
  const [{ name, left }] = await site.run(`${throwAt(3)} freezeAt(0.2); return shown(c)`);
  await page.mouse.click(450, 30);
  await expectLeft(site, name, left);
  expect(page.url()).not.toContain('#');
  await page.mouse.click(450, 30);
  await expect(page).toHaveURL(/#\d+$/);
});

test('a finger’s flick carries on past where it lifts', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  await site.open(free('', items(60)));
  const finger = await fingerOn(page);
  await site.edit(
    `window.settled = new Promise((done) => c.addEventListener('freighter:settle', ({ detail }) => done(detail)))`,
  );
  await finger.flick([600, 30], [-100, 0]);
  expect((await site.edit('return settled')).index).toBeGreaterThan(1);
  await expectUntransformed(site);
});

test('with reduced motion there is no momentum', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.open(free());
  await site.run(throwAt(2));
  await expectLeft(site, 2, 200);
});

test('a trackpad moves it px for px, up to an end, and off the join of wrap-smart', async ({
  site,
  page,
}) => {
  await site.open(free());
  await page.mouse.move(450, 30);
  for (const turn of [70, 50]) await page.mouse.wheel(turn, 0);
  await expectLeft(site, 2, 180);
  await page.mouse.wheel(-400, 0);
  await expectLeft(site, 1, 0);
  await site.edit(`c.dataset.wrap = 'smart'`);
  await page.mouse.wheel(-50, 0);
  await expectLeft(site, 7, 0);
});
