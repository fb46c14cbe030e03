import { between, focused, links, tabStops } from '../../support/access.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const linksIn = (stops) => stops.filter((name) => name.startsWith('link')).map((name) => name.slice(5));

for (const [title, markup] of [
  ['a div', (attributes) => carousel(attributes, links(7))],
  ['a list', (attributes) => carousel(attributes, links(7, 'li'), 'ul')],
  ['a wrapped list', (attributes) => carousel(attributes, `<div><ul>${links(7, 'li')}</ul></div>`)],
]) {
  test(`past the seam of ${title}, Tab follows the screen both ways`, async ({ site, page }) => {
    await site.open(between(markup('data-wrap="loop" data-dots')));
    const atStart = await tabStops(site, page);
    for (const view of ['7 1 2', '6 7 1', '5 6 7']) {
      await site.run('await f.previous()');
      await site.sees(view);
      const stops = await tabStops(site, page);
      expect(linksIn(stops).join(' ')).toBe(view);
      expect(stops.indexOf('Next')).toBe(atStart.indexOf('Next'));
      expect(await tabStops(site, page, 'Shift+Tab')).toEqual(stops.reverse());
      await expect(page.locator('[data-freighter-visible][inert]')).toHaveCount(0);
    }
  });
}

for (const attributes of [
  'dir="rtl"',
  'data-vertical',
  'data-fade',
  'data-buttons="false"',
  'data-resize="page" style="display:grid;grid-template-columns:repeat(3,1fr)"',
]) {
  test(`past the seam, Tab goes from a heading to a caption by way of the items: ${attributes}`, async ({
    site,
    page,
  }) => {
    const aside = (name) =>
      `<p data-freighter-ignore style="grid-column:1/-1"><a href="#to">link ${name}</a></p>`;
    const content = aside('heading') + links(7) + aside('caption');
    await site.open(between(carousel(`${attributes} data-wrap="loop" data-start="7"`, content)));
    const stops = await tabStops(site, page);
    expect(linksIn(stops)).toEqual(['heading', '7', '1', '2', 'caption']);
    expect(await tabStops(site, page, 'Shift+Tab')).toEqual(stops.reverse());
  });
}

test('past the seam, Tab takes each control of an item in turn, and passes over items with none', async ({
  site,
  page,
}) => {
  const card = (n) =>
    n === 1
      ? 'Text'
      : `<a href="#a">link ${n}a</a><button disabled>Off</button><a href="#b">link ${n}b</a><a hidden href="#c">c</a>`;
  await site.open(between(carousel('data-wrap="loop" data-start="7"', items(7, 'div', card))));
  await site.sees('7 1 2');
  expect(linksIn(await tabStops(site, page))).toEqual(['7a', '7b', '2a', '2b']);
  expect(linksIn(await tabStops(site, page, 'Shift+Tab'))).toEqual(['2b', '2a', '7b', '7a']);
});

for (const [attributes, onward, back] of [
  ['', 'ArrowRight', 'ArrowLeft'],
  ['dir="rtl"', 'ArrowLeft', 'ArrowRight'],
  ['data-vertical', 'ArrowDown', 'ArrowUp'],
]) {
  test(`the dots are one Tab stop, with keys inside: ${attributes}`, async ({ site, page }) => {
    await site.open(between(carousel(`data-dots ${attributes}`, links(30))));
    expect((await tabStops(site, page)).slice(0, 4)).toEqual(['Previous', 'Next', 'Go to page 1', 'link 1']);
    await site.button('Go to page 1').focus();
    for (const [key, number] of [
      [back, 1],
      [onward, 2],
      ['End', 28],
      [back, 27],
      ['Home', 1],
    ]) {
      await page.keyboard.press(key);
      expect(await focused(site)).toBe(`Go to page ${number}`);
      expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(number - 1);
    }
  });
}

for (const attributes of [
  '',
  'data-resize="stretch-gap"',
  'data-wrap="wrap-smart"',
  'data-wrap="wrap-rewind" data-scroll-by="3"',
  'data-sync-scroll-with-visibility',
]) {
  test(`at 320 px Next reaches the last item of a row that is cut: ${attributes} @one-engine`, async ({
    site,
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 600 });
    await site.open(carousel(`${attributes} data-item-width="225" data-transition-duration="0"`, links(6)));
    const wholeItems = await site.run(`
      const seen = new Set();
      for (let presses = 0; presses < 6; presses++) {
        await f.next();
        for (const { name } of shown(c, 0.99)) if (!c.children[name - 1].inert) seen.add(name);
      }
      return [...seen];`);
    expect(wholeItems).toContain('6');
  });
}

test.describe('a marquee', () => {
  const marquee = (attributes = '') =>
    between(carousel(`${attributes} data-marquee data-buttons="false"`, links(10)));

  test('shows each link that Tab reaches, and lets Tab out again', async ({ site, page }) => {
    await site.open(marquee('data-pause-button="false"'));
    await page.waitForFunction(() => document.querySelector('#c a').getBoundingClientRect().right < 0);
    await site.button('before').focus();
    const seen = [];
    for (
      await page.keyboard.press('Tab');
      (await focused(site)) !== 'after';
      await page.keyboard.press('Tab')
    ) {
      const { x, width } = await page.locator('a:focus').boundingBox();
      seen.push(x >= 0 && x + width <= 900);
    }
    expect(seen).toEqual([true, true, true]);
  });

  test('of few items, which copies fill out, shows each link that Tab reaches', async ({ site, page }) => {
    await site.open(between(carousel('data-marquee data-buttons="false"', links(2))));
    await page.waitForFunction(() => document.querySelector('#c a').getBoundingClientRect().right < 0);
    await site.button('before').focus();
    await page.keyboard.press('Tab');
    for (const name of ['link 1', 'link 2']) {
      await page.keyboard.press('Tab');
      expect(await focused(site)).toBe(name);
      await expect(page.locator('a:focus')).toBeInViewport({ ratio: 1 });
    }
  });

  test('has arrows while it is paused, which lead to its end', async ({ site, page }) => {
    await site.open(marquee('data-scrollable="false"'));
    await expect(site.button('Next')).toBeHidden();
    await site.press('Pause');
    await expect(async () => {
      await site.press('Next');
      expect(await site.edit('return c.children[9].inert')).toBe(false);
    }).toPass({ intervals: [0] });
    await expect(page.getByRole('link', { name: 'link 10' })).toBeInViewport();
    await site.press('Play');
    await expect(site.button('Next')).toBeHidden();
  });
});

for (const [title, release] of [
  ['the focus goes to something outside', ({ site }) => site.button('after').focus()],
  ['the pointer is pressed outside', ({ page }) => page.mouse.click(450, 600)],
  ['Play is pressed', ({ site }) => site.press('Pause').then(() => site.press('Play'))],
]) {
  test(`when a screen reader drops the focus to read on, autoplay holds until ${title}`, async ({
    site,
    page,
  }) => {
    const autoplay = 'data-auto-scroll data-auto-scroll-interval="60s" data-wrap="loop"';
    await site.open(between(carousel(autoplay, links(9))) + carousel(`id="clock" ${autoplay}`, items(50)));
    await site.button('before').focus();
    await page.keyboard.press('Tab');
    await site.run(`
      document.activeElement.blur();
      for (const each of [f, Freighter.get('clock')]) each.setCarouselProperties({ autoScrollInterval: 10 });`);
    // By the time that another has moved three times, this one would have too.
    await page.waitForFunction(() => Freighter.get('clock').getCarouselState().leftCarouselPointer > 2);
    const position = () => site.run('return f.getCarouselState().leftCarouselPointer');
    expect(await position()).toBe(0);
    await release({ site, page });
    await expect.poll(position).toBeGreaterThan(0);
  });
}
