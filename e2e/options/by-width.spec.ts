import { carousel, expect, items, test } from '../support/test.ts';
import { GRID, expectLeft } from '../support/shops.ts';

const resize = (page, width) => page.setViewportSize({ width, height: 700 });

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`on 900:off gives a ${tag} its own layout back, and keeps the instance and its place`, async ({
    site,
    page,
  }) => {
    const content = items(6, itemTag, (number) => `<a href="#${number}">${number}</a>`);
    const markup = (asked) => `${GRID}<${tag} id="c" ${asked} style="padding: 0">${content}</${tag}>`;
    await site.open(markup(''));
    const own = await site.shown();

    await resize(page, 899);
    await site.open(markup('data-freighter="on 900:off" data-dots data-transition-duration="60s"'));
    await site.run(
      `window.first = f; c.addEventListener('freighter:destroy', () => (first = null)); f.goTo(2)`,
    );
    await resize(page, 900);
    await expect.poll(() => site.shown()).toEqual(own);
    await expect(page.locator('[inert], [data-freighter-visible], freighter-controls')).toHaveCount(0);
    await expect(page.getByRole('button')).toHaveCount(0);

    await resize(page, 500);
    await site.sees('3');
    expect(await site.run('return f === first')).toBe(true);
  });
}

/** Counts the frames in which the row is not as it was in the one before. */
const countFlickers = `
  const look = () => c.getAttribute('data-freighter-row') + c.offsetHeight;
  await nextFrames(5);
  let [before, changes] = [look(), 0];
  for (let frame = 0; frame < 15; frame++, before = look()) {
    await nextFrames(1);
    if (look() !== before) changes++;
  }
  return changes;`;

for (const [cause, markup] of Object.entries({
  'a list’s indent': `<ul id="c" data-freighter="on 880:off">${items(6, 'li')}</ul>`,
  'a parent that shrinks to fit': `<div style="float: left"><div id="c" data-freighter="off 300:on">${items(6, 'div', () => '<div style="width: 400px">.</div>')}</div></div>`,
  'a rule for its state': `<style>#c:has([data-freighter-visible]) { width: 850px } #c { width: 700px }</style>
    <div id="c" data-freighter="on 800:off">${items(6)}</div>`,
})) {
  test(`a carousel whose own width decides whether it is on settles: ${cause}`, async ({ site, page }) => {
    await site.open(markup);
    expect(await site.edit(countFlickers)).toBe(0);
    await resize(page, 890);
    expect(await site.edit(countFlickers)).toBe(0);
    await site.edit(`document.body.className = 'scrolled'; c.append(makeItem('7'))`);
    expect(await site.edit(countFlickers)).toBe(0);
    expect(site.warnings).toEqual([]);
  });
}

test('a phone’s free row with a scrollbar is a desktop’s two rows with dots', async ({ site, page }) => {
  const attributes = `data-num-items-visible="1.5 700:3" data-rows="1 700:2" data-free-scroll="on 700:off"
    data-scrollbar="on 700:off" data-dots="off 700:on"`;
  await site.open(carousel(attributes, items(12)));
  await site.press('Go to page 2');
  await site.sees('7 10 8 11 9 12');
  await resize(page, 450);
  await expectLeft(site, 8, 300);
  await expect(page.locator('[part=freighter-scrollbar]')).toBeVisible();
  await expect(site.button('Go to page 2')).toBeHidden();
  await resize(page, 900);
  await site.sees('7 10 8 11 9 12');
  expect(site.warnings).toEqual([]);
});
