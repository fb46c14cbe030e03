import { NO_EMULATION, carousel, expect, expectNear, pairwise, test } from '../support/test.ts';

const logos = (tag) =>
  [90, 160, 120]
    .map((width, index) => `<${tag} class="i" style="width: ${width}px">${index + 1}</${tag}>`)
    .join('');
const strip = (attributes = '', tag = 'div') =>
  carousel(
    `${attributes} data-marquee="50" data-item-width="auto" data-item-spacing="20"`,
    logos(tag === 'ul' ? 'li' : 'div'),
    tag,
  );
const drifts = (site) => expect.poll(() => site.edit('return document.getAnimations().length'));
const boxesAfter = (milliseconds) => `
  for (const animation of document.getAnimations()) animation.currentTime = ${milliseconds};
  return shown(c, 0.001);`;

const WRAPS = ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind'];

for (const [dir, wrap, details] of pairwise(['ltr', 'rtl'], WRAPS)) {
  test(
    `${dir}, ${wrap}: too few logos fill the view with no seam, at the speed asked for`,
    details,
    async ({ site }) => {
      await site.open(
        `<main dir="${dir}">${strip(`data-wrap="${wrap}"`, wrap === 'none' ? 'ul' : 'div')}</main>`,
      );
      await drifts(site).toBeGreaterThan(0);
      const moments = await site.edit(`return [0, 200, 1500, 3900].map((time) => { ${boxesAfter('time')} })`);
      for (const boxes of moments) {
        expect(boxes[0].left).toBeLessThanOrEqual(21);
        expect(boxes.at(-1).left + boxes.at(-1).width).toBeGreaterThanOrEqual(879);
        boxes
          .slice(1)
          .forEach(({ left }, index) => expectNear(left, boxes[index].left + boxes[index].width + 20));
      }
      const moved = moments[0][3].left + (dir === 'ltr' ? -10 : 10);
      expect(
        moments[1].some(({ name, left }) => name === moments[0][3].name && Math.abs(left - moved) < 1),
      ).toBe(true);
      expect(site.warnings).toEqual([]);
    },
  );
}

test('it runs no script on each frame', async ({ site }) => {
  await site.open(strip());
  await drifts(site).toBeGreaterThan(0);
  const frames = await site.edit(`
    let [busyFrames, isBusy] = [0, false];
    new MutationObserver(() => (isBusy = true)).observe(c, { attributes: true, subtree: true });
    const nextFrame = requestAnimationFrame.bind(window);
    window.requestAnimationFrame = () => (isBusy = true);
    for (let frame = 0; frame < 20; frame++) {
      await new Promise(nextFrame);
      [busyFrames, isBusy] = [busyFrames + isBusy, false];
    }
    return busyFrames;`);
  expect(frames).toBeLessThan(5);
});

test('Pause holds it where it is, and Play goes on', async ({ site }) => {
  await site.open(strip());
  await drifts(site).toBeGreaterThan(0);
  const [before, after] = await site.run(`
    const before = (() => { ${boxesAfter(1300)} })();
    f.pause();
    return [before, shown(c, 0.001)];`);
  before.forEach(({ left }, index) => expectNear(after[index].left, left));
  await drifts(site).toBe(0);
  await site.press('Play');
  await drifts(site).toBeGreaterThan(0);
});

test('it starts paused under reduced motion', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.open(strip());
  await expect(site.button('Play')).toBeVisible();
  await drifts(site).toBe(0);
});

test('it takes in a new logo, and comes to rest when switched off', async ({ site }) => {
  await site.open(strip());
  await site.edit(`c.append(Object.assign(makeItem('new'), { style: 'width: 100px' }))`);
  await expect.poll(() => site.edit('return view(c)')).toContain('3 new 1');
  await site.edit('delete c.dataset.marquee');
  await site.sees('1 2 3 new');
});
