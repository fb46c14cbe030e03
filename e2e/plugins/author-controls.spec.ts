import { carousel, expect, items, test } from '../support/test.ts';

const SOURCE = 'src="/fixtures/content/picture.svg"';

test('step moves a step or a number of items, and is disabled at an end', async ({ site }) => {
  const steps = ['next', 'previous', '2', '-1', ' Next '];
  await site.open(
    carousel('data-scroll-by="3"') +
      steps.map((step, n) => `<button data-freighter-step="${step}">b${n}</button>`).join(''),
  );
  for (const name of ['b1', 'b3']) await expect(site.button(name)).toHaveAttribute('aria-disabled', 'true');
  for (const [name, view] of [
    ['b0', '4 5 6'],
    ['b2', '6 7 8'],
    ['b3', '5 6 7'],
    ['b1', '2 3 4'],
    ['b4', '5 6 7'],
    ['b2', '7 8 9'],
  ]) {
    await site.press(name);
    await site.sees(view);
  }
  await expect(site.button('b0')).toHaveAttribute('aria-disabled', 'true');
  await expect(site.button('b1')).toBeEnabled();
  expect(site.warnings).toEqual([]);
});

test('go shows an item, and is current while that is first', async ({ site, page }) => {
  await site.open(
    [1, 4, 99].map((n) => `<button data-freighter-go="${n}">to ${n}</button>`).join('') + carousel(),
  );
  const current = page.locator('[aria-current]');
  await expect(current).toHaveText('to 1');
  await site.press('to 4');
  await site.sees('4 5 6');
  await expect(current).toHaveText('to 4');
  await site.press('to 99');
  await site.sees('7 8 9');
  await expect(current).toHaveCount(0);
});

test('toggle pauses and plays; an empty one is given the label', async ({ site, page }) => {
  await site.open(`${carousel('data-auto-scroll data-auto-scroll-interval="60s" data-pause-button="false"')}
    <button data-freighter-toggle>Hold</button><button id="empty" data-freighter-toggle></button>`);
  for (const [pressed, label] of [
    ['false', 'Pause'],
    ['true', 'Play'],
    ['false', 'Pause'],
  ]) {
    await expect(site.button('Hold')).toHaveAttribute('aria-pressed', pressed);
    await expect(page.locator('#empty')).toHaveText(label);
    await site.press('Hold');
  }
});

test('status follows the view and the items', async ({ site, page }) => {
  await site.open(`${carousel('data-scroll-by="3" data-wrap="loop"', items(7))}
    <p data-freighter-status="{first}–{last} of {total}, {page}/{pages} {other}"></p><p data-freighter-status></p>`);
  const statuses = page.locator('p');
  await expect(statuses).toHaveText(['1–3 of 7, 1/3 {other}', '1–3 of 7']);
  await site.run('f.goTo(6)');
  await expect(statuses).toHaveText(['7–2 of 7, 3/3 {other}', '7–2 of 7']);
  await site.edit('c.replaceChildren()');
  await expect(statuses.last()).toHaveText('0–0 of 0');
});

test('status and labels are written as text, and never into a script or a style', async ({ site, page }) => {
  await site.open(`${carousel(`data-labels="pause: window.ran = 1" data-auto-scroll`)}
    <p data-freighter-status="<b>{first}</b>"></p>
    <script data-freighter-status="window.ran = 1"></script><script data-freighter-toggle></script>
    <svg><script data-freighter-status="window.ran = 1"></script></svg>
    <style data-freighter-status="p { display: none }"></style>`);
  await expect(page.locator('p')).toHaveText(/^<b>\d<\/b>$/);
  expect(await page.locator('body script, body style').allTextContents()).toEqual(['', '', '', '']);
});

test('pagination shows a dot for each page, whatever dots says', async ({ site, page }) => {
  await site.open(`<nav data-freighter-pagination></nav>${carousel('data-dots="false"', items(32))}`);
  const dots = page.locator('nav').getByRole('button');
  await expect(dots).toHaveCount(30);
  await dots.nth(19).click();
  await site.sees('20 21 22');
  await expect(dots.nth(19)).toHaveAttribute('aria-current', 'true');
});

test('the focus is not lost when the dot that has it goes from the pagination', async ({ site }) => {
  await site.open(`${carousel()}<nav data-freighter-pagination></nav>`);
  await site.button('Go to page 7').focus();
  await site.edit('c.lastElementChild.remove(); await nextFrames()');
  expect(await site.edit('return document.activeElement.localName')).not.toBe('body');
});

test('any element is a control, by mouse and by keyboard, and does nothing else', async ({ site, page }) => {
  await site.open(`<main>${carousel('', items(20))}
    <form action="/sent" onsubmit="window.sent = true"><button data-freighter-step>button</button></form>
    <a href="/elsewhere" data-freighter-step><b>link</b></a><a data-freighter-step>anchor</a>
    <img ${SOURCE} width="60" alt="image" data-freighter-step><div data-freighter-step>div</div>
    </main><div style="height:3000px"></div>`);
  let first = 0;
  for (const control of await page.locator('[data-freighter-step]').all()) {
    for (const use of [() => control.click(), () => control.press('Enter')]) {
      await use();
      expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(++first);
    }
  }
  await page.keyboard.press('Space');
  await site.sees('12 13 14');
  expect(await site.run('return [location.pathname, scrollY, window.sent ?? false]')).toEqual([
    '/page.html',
    0,
    false,
  ]);
  await site.expectAccessible();
});

test('controls written as a list have no axe violation', async ({ site }) => {
  await site.open(`<main>${carousel()}<ul><li data-freighter-go="1">One</li><li data-freighter-go="2">Two</li></ul>
    <ol data-freighter-pagination></ol></main>`);
  await site.expectAccessible();
});

test('without a target the nearest carousel is meant', async ({ site }) => {
  const step = (name) => `<button data-freighter-step>${name}</button>`;
  await site.open(`<section><header>${step('above')}</header>${carousel('id="a"')}</section>
    <section>${carousel('id="b"', items(9, 'li'), 'ul')}${step('below')}</section>
    <section>${carousel(
      'id="d"',
      items(9, 'div', (n) => (n === 2 ? step('inside') : n)),
    )}</section>`);
  const views = { above: '1 2 3', below: '1 2 3', inside: '1 2 3' };
  for (const name of Object.keys(views)) {
    await site.press(name);
    views[name] = '2 3 4';
    for (const [index, view] of Object.values(views).entries()) await site.sees(view, `#${'abd'[index]}`);
  }
});

test('a target is live, and may be on an ancestor', async ({ site }) => {
  await site.open(`${carousel('id="far"')}${carousel()}
    <nav id="bar" data-freighter-target="#far"><button data-freighter-step>On</button></nav>`);
  await site.press('On');
  await site.sees('2 3 4', '#far');
  await site.sees('1 2 3');
  await site.edit(`bar.dataset.freighterTarget = 'c'`);
  await site.press('On');
  await site.sees('2 3 4');
});

test('controls and carousels find each other whenever they are inserted, and part cleanly', async ({
  site,
  page,
}) => {
  const insert = (markup) =>
    site.edit(`document.body.insertAdjacentHTML('beforeend', ${JSON.stringify(markup)})`);
  const early =
    '<div data-freighter-go="2" data-freighter-target="#c">Two</div><p data-freighter-status="">wait</p>';
  await site.open(`<nav>${early}</nav>`);
  await insert(carousel());
  await expect(page.locator('p')).toHaveText('1–3 of 9');
  await site.press('Two');
  await insert('<div><span data-freighter-step="previous">Back</span></div>');
  await site.sees('2 3 4');
  await site.press('Back');
  await site.sees('1 2 3');
  await site.edit('c.remove()');
  await expect.poll(() => page.locator('nav').innerHTML()).toBe(early);
});

for (const [attributes, warning] of [
  ['data-freighter-step data-freighter-target="#nothing"', '#nothing'],
  ['data-freighter-step data-freighter-target="##["', '##['],
  ['data-freighter-step data-freighter-target="body"', 'body'],
  ['data-freighter-step="sideways"', 'sideways'],
  ['data-freighter-step="0"', '"0"'],
  ['data-freighter-step="1.5"', '1.5'],
  ['data-freighter-go="0"', '"0"'],
  ['data-freighter-go="last"', 'last'],
  ['data-freighter-fetch=""', 'URL'],
]) {
  test(`${attributes} warns once and does nothing`, async ({ site }) => {
    await site.open(`${carousel('data-start="2"')}<button ${attributes}>Bad</button>`);
    await site.button('Bad').dblclick();
    await site.sees('2 3 4');
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining(warning)]);
  });
}
