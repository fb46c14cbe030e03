import { coloursAt } from '../support/colours.ts';
import { NO_EMULATION, carousel, expect, items, test } from '../support/test.ts';

const ONE = 'data-num-items-visible="1" data-item-height="300"';
const ZOOMS = `${ONE} data-entrance="zoom" data-wrap="loop" data-auto-scroll data-auto-scroll-interval="600s"`;

const HERO = items(
  3,
  'div',
  () => `<div><img alt="" width="200" height="50"><div><h2>Title</h2><p>Some <b>words</b></p>
    <nav><a href="#a">Buy</a> <a href="#b">More</a></nav></div></div>`,
);
/** In the page: what comes in within the items, in the order in which it sets off. */
const COMING_IN = `[...c.querySelectorAll('.i *')].flatMap((part) => part.getAnimations())
  .sort((one, other) => one.effect.getTiming().delay - other.effect.getTiming().delay)
  .map(({ effect: { target } }) => target.closest('.i').dataset.n + target.localName).join(' ')`;
const opacityOf = (page, number) =>
  page.locator(`[data-n="${number}"] h2`).evaluate((heading) => getComputedStyle(heading).opacity);

for (const [entrance, shift] of [
  ['rise', '0px 28px'],
  ['fade', 'none'],
])
  test(`with ${entrance}, an arriving item's words come in one after another, and not at load @engine`, async ({
    site,
  }) => {
    await site.open(carousel(`${ONE} data-entrance="${entrance}"`, HERO));
    expect(await site.run(`return ${COMING_IN}`)).toBe('');
    const start =
      await site.run(`f.next(); const { opacity, translate } = getComputedStyle(c.children[1].querySelector('p'));
      return [${COMING_IN}, opacity, translate]`);
    expect(start).toEqual(['2h2 2p 2nav', '0', shift]);
    await site.sees('2');
    expect(await site.run(`return ${COMING_IN}`)).toBe('');
  });

test('words stay away while their item is dragged in, and come when it is let go', async ({ site, page }) => {
  await site.open(carousel(`${ONE} data-entrance="rise"`, HERO));
  await site.drag([700, 250], [-400, 0], { release: false });
  expect([await opacityOf(page, 1), await opacityOf(page, 2)]).toEqual(['1', '0']);
  await page.mouse.up();
  await site.sees('2');
  expect(await site.run(`return ${COMING_IN}`)).toBe('');
});

test('switching the entrance off in mid-move leaves the words whole', async ({ site }) => {
  await site.open(carousel(`${ONE} data-entrance="rise"`, HERO));
  const left = await site.run(`f.next(); delete c.dataset.entrance; Freighter.get(c); return ${COMING_IN}`);
  expect(left).toBe('');
});

test('under reduced motion nothing comes in, grows or fills, even after Play', async ({
  site,
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.open(carousel(`${ZOOMS} data-dots-look="bars"`, HERO.replaceAll('"50"', '"200"')));
  await site.press('Play');
  await expect(page.locator('#c')).toHaveAttribute('data-freighter-playing');
  const count = 'return c.getAnimations({ subtree: true }).length + c.shadowRoot.getAnimations().length';
  expect(await site.run(count)).toBe(0);
  expect(await site.run(`c.dataset.entrance = 'rise'; Freighter.get(c).next(); ${count}`)).toBe(0);
});

/** Red, with a blue stripe down its left edge that a growth pushes out of the frame. */
const PHOTO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" preserveAspectRatio="none">
  <path d="M0 0h100v100H0z" fill="red"/><path d="M0 0h3v100H0z" fill="blue"/></svg>`;
const IMAGE =
  '<img alt="" src="/photo.svg" style="display: block; width: 600px; height: 200px; grid-area: 1/1">';
const BADGE = 'width: 20px; height: 20px; margin: 90px 290px 0; background: lime';
const PICTURES = {
  'in a frame': `<div style="width: 600px">${IMAGE}</div><div style="position: absolute; top: 0; ${BADGE}"></div>`,
  'with no frame': `${IMAGE}<div style="position: absolute; top: 0; ${BADGE}"></div>`,
  'under an earlier overlay': `<div style="position: absolute; ${BADGE}"></div>${IMAGE}`,
  'that is a background': `<div style="display: flow-root; width: 600px; height: 200px;
    background: url(/photo.svg) 0 0 / 100% 100%"><div style="${BADGE}"></div></div>`,
};

for (const [name, content] of Object.entries(PICTURES))
  test(`a picture ${name} grows within its edges and under what lies on it, until Pause @engine`, async ({
    site,
    page,
  }) => {
    site.serve('/photo.svg', PHOTO, { type: 'image/svg+xml' });
    const style = '<style>.i { background: white !important; border: 0 !important }</style>';
    await site.open(
      style +
        carousel(
          `${ZOOMS} data-buttons="false"`,
          items(3, 'div', () => content),
        ),
    );
    const states = () => site.run('return c.getAnimations({ subtree: true }).map((zoom) => zoom.playState)');
    await expect.poll(states).toEqual(['running']);
    await site.press('Pause');
    await expect.poll(states).toEqual(['paused']);
    await site.run('c.getAnimations({ subtree: true })[0].currentTime = 590_000');
    const colours = await coloursAt(page, [
      [5, 100],
      [300, 100],
      [604, 100],
      [300, 204],
    ]);
    expect(colours).toEqual(['255,0,0', '0,255,0', '255,255,255', '255,255,255']);

    await site.press('Play');
    await site.run('await f.next()');
    await expect.poll(states).toEqual(['running']);
    await site.run('f.destroy()');
    expect(await states()).toEqual([]);
    expect(await site.edit('return c.outerHTML')).not.toContain('data-freighter-zoom');
  });
