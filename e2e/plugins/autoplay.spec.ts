import { NO_EMULATION, carousel, expect, items, test } from '../support/test.ts';
import { NO_TOUCH, fingerOn } from '../support/touch.ts';

const playing = (attributes = '', ...rest) =>
  carousel(`${attributes} data-auto-scroll data-transition-duration="0"`, ...rest);

/** Lets `ms` pass on the page's clock, and expects this item to be first, counted from 1. */
let after;
/** Waits for a frame, in which the page learns what is on screen. The clock holds `requestAnimationFrame` back. */
const frame = (site) => site.edit('await new Promise((seen) => new IntersectionObserver(seen).observe(c))');

test.beforeEach(async ({ page, site }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  after = async (ms, first) => {
    await frame(site);
    await page.clock.runFor(ms);
    expect(await site.run('return f.getCarouselState().leftCarouselPointer + 1')).toBe(first);
  };
});

test('waits 1000 ms unless told, and follows a new interval', async ({ site }) => {
  await site.open(playing());
  await after(999, 1);
  await after(1, 2);
  await site.edit(`c.dataset.autoScrollInterval = '3s'`);
  await after(2999, 2);
  await after(1, 3);
});

test('the wait runs from the end of a move', async ({ site }) => {
  await site.open(playing('data-transition-duration="600s"'));
  await after(1000, 2);
  await after(5000, 2);
  await site.run(
    `await new Promise((end) => { c.addEventListener('freighter:settle', end); finishMoves(); })`,
  );
  await after(999, 2);
  await after(1, 3);
});

for (const [attributes, first] of [
  ['data-auto-scroll-direction="left" data-wrap="loop"', 8],
  ['data-scroll-by="2"', 5],
  ['dir="rtl"', 3],
  ['data-wrap="wrap-rewind" data-scroll-by="6"', 1],
  ['data-scrollable="false"', 3],
]) {
  test(`two steps with ${attributes}`, async ({ site }) => {
    await site.open(playing(attributes));
    await after(2000, first);
    await expect(site.button('Pause')).toBeVisible();
  });
}

test('rests at the end, and goes on when items arrive', async ({ site }) => {
  await site.open(playing('', items(4)));
  await after(9000, 2);
  await site.edit(`c.append(makeItem('new'))`);
  await after(1000, 3);
});

test('a manual move starts the wait again, and autoplay goes on', async ({ site }) => {
  await site.open(playing());
  await after(900, 1);
  await site.press('Next');
  await after(999, 2);
  await after(1, 3);
});

test('changes to the items or other options do not put the next move off', async ({ site }) => {
  await site.open(playing());
  await after(600, 1);
  await site.edit(`c.append(makeItem('new')); c.dataset.itemSpacing = 4`);
  await after(400, 2);
});

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`${tag}: hover holds it only when asked, arrows included, and the wait starts from zero`, async ({
    site,
    page,
  }) => {
    await site.open(playing('style="margin:0"', items(9, itemTag), tag));
    await page.mouse.move(450, 75);
    await after(1900, 2);
    await site.edit(`c.dataset.autoScrollPauseOnHover = ''`);
    await after(5000, 2);
    await page.mouse.move(872, 75);
    await after(5000, 2);
    await page.mouse.move(450, 500);
    await after(999, 2);
    await after(1, 3);
  });

  test(`${tag}: keyboard focus holds it, and Play starts it all the same`, async ({ site, page }) => {
    await site.open(playing('', items(9, itemTag), tag) + '<input>');
    await page.keyboard.press('Tab');
    await expect(site.button('Pause')).toBeFocused();
    await after(5000, 1);
    await page.keyboard.press('Enter');
    await expect(site.button('Play')).toBeFocused();
    await page.keyboard.press('Enter');
    await after(1000, 2);
    await page.keyboard.press('Tab');
    await after(5000, 2);
    await page.locator('input').focus();
    await after(1000, 3);
  });
}

test('typing in a field that was clicked holds it', async ({ site, page }) => {
  await site.open(
    playing(
      '',
      items(9, 'div', (n) => (n === 2 ? '<input>' : n)),
    ),
  );
  await page.locator('input').click();
  await after(5000, 1);
});

test('using the keys after a click holds it', async ({ site, page }) => {
  await site.open(playing());
  await site.press('Next');
  await page.keyboard.press('ArrowRight');
  await after(3000, 3);
});

test("the visitor's pause outlasts hover, focus and option changes", async ({ site, page }) => {
  await site.open(playing('data-auto-scroll-pause-on-hover'));
  await site.press('Pause');
  await page.mouse.click(450, 500);
  await site.edit(
    `c.dataset.autoScrollInterval = 200; c.dataset.wrap = 'loop'; c.dataset.autoScroll = false`,
  );
  await site.edit(`c.dataset.autoScroll = true`);
  await after(5000, 1);
  await site.press('Play');
  await after(200, 2);
});

test('play() and pause() show on the button', async ({ site }) => {
  await site.open(carousel('data-transition-duration="0"'));
  await expect(site.button('Pause')).toHaveCount(0);
  await site.run('f.play()');
  await expect(site.button('Pause')).toBeVisible();
  await after(1000, 2);
  await site.run('f.pause()');
  await expect(site.button('Play')).toBeVisible();
  await after(5000, 2);
});

test('there is no Pause button when it is switched off, or when nothing can move', async ({ site }) => {
  await site.open(playing('data-pause-button="false"') + playing('id="few"', items(3)));
  await after(1000, 2);
  await expect(site.button('Pause')).toHaveCount(0);
});

for (const [name, interact, first] of [
  ['an arrow', ({ site }) => site.press('Next'), 2],
  ['a dot', ({ site }) => site.press('Go to page 3'), 3],
  ['a click on an item', ({ page }) => page.mouse.click(450, 75), 1],
  ['a drag', ({ site }) => site.drag([450, 75], [-200, 0]), 2],
  ['a key', ({ site }) => site.button('Next').press('ArrowRight'), 2],
  ["the author's own control", ({ site }) => site.press('On'), 2],
]) {
  test(`stop-on-interaction: ${name} ends it until Play`, async ({ site, page }) => {
    await site.open(
      playing('data-auto-scroll-stop-on-interaction data-dots') + '<button data-freighter-step>On</button>',
    );
    await interact({ site, page });
    await page.mouse.click(450, 500);
    await after(5000, first);
    await site.press('Play');
    await after(1000, first + 1);
  });
}

test('stop-on-interaction: hover, Tab and script do not end it', async ({ site, page }) => {
  await site.open(playing('data-auto-scroll-stop-on-interaction'));
  await page.mouse.move(450, 75);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await site.run('f.next()');
  await page.mouse.click(450, 500);
  await after(1000, 3);
});

test('holds during a drag', async ({ site, page }) => {
  await site.open(playing());
  await site.drag([450, 75], [-200, 0], { release: false });
  await after(5000, 1);
  await page.mouse.up();
  await after(999, 2);
  await after(1, 3);
});

test('a tap is not a hover that never ends', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  const finger = await fingerOn(page);
  await site.open(playing('data-auto-scroll-pause-on-hover'));
  await finger.tap([872, 75]);
  await site.sees('2 3 4');
  await after(1000, 3);
});

test('holds off screen, and does not catch up', async ({ site }) => {
  await site.open('<div style="height:2000px"></div>' + playing());
  await after(5000, 1);
  await site.edit('c.scrollIntoView()');
  await after(1000, 2);
  await site.edit('scrollTo(0, 0)');
  await after(5000, 2);
});

test('holds in a background tab, and does not catch up', async ({ site }) => {
  // A browser under test never hides a page by itself.
  const setHidden = (isHidden) =>
    site.edit(`
      Object.defineProperty(document, 'hidden', { value: ${isHidden}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));`);
  await site.open(playing());
  await setHidden(true);
  await after(5000, 1);
  await setHidden(false);
  await after(999, 1);
  await after(1, 2);
});

test('under reduced motion it starts paused, and moves are instant', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.open(playing('data-transition-duration="600s"'));
  await after(5000, 1);
  await site.press('Play');
  await after(2000, 3);
  await site.sees('3 4 5');
});

test('asking for reduced motion later pauses it', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await site.open(playing());
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(site.button('Play')).toBeVisible();
  await after(5000, 1);
});

test('data-freighter-playing is there only while it moves by itself and nothing holds it', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-auto-scroll data-auto-scroll-interval="600s"'));
  const playing = page.locator('#c[data-freighter-playing]');
  await expect(playing).toHaveCount(1);
  await site.drag([500, 20], [-40, 0], { release: false });
  await expect(playing).toHaveCount(0);
  await page.mouse.up();
  await expect(playing).toHaveCount(1);
  await site.press('Pause');
  await expect(playing).toHaveCount(0);
  await site.press('Play');
  await expect(playing).toHaveCount(1);
  await site.run('await f.goTo(8)');
  await expect(playing).toHaveCount(0);
  await site.edit(`c.dataset.marquee = '30'`);
  await expect(playing).toHaveCount(1);
  await site.run('f.destroy()');
  await expect(playing).toHaveCount(0);
});
