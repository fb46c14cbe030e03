import { carousel, expect, items, test } from '../support/test.ts';

/** What a morphing library does to elements that the server sent with no more than these attributes. */
const STRIP = `
  for (const element of [c, ...c.querySelectorAll('*')])
    for (const name of element.getAttributeNames())
      if (!/^(id|class|data-(n|freighter|num-items-visible|transition-duration))$/.test(name)) element.removeAttribute(name);
  while (c.nextSibling) c.nextSibling.remove();`;

for (const [shape, markup, tag] of [
  ['a div', (attributes, count) => carousel(attributes, items(count)), 'div'],
  ['a ul', (attributes, count) => carousel(attributes, items(count, 'li'), 'ul'), 'li'],
  ['a wrapped list', (attributes, count) => carousel(attributes, `<ul>${items(count, 'li')}</ul>`), 'li'],
]) {
  async function openMoved(site) {
    await site.open(`<main id="main">${markup('', 6)}</main><aside id="elsewhere"></aside>`);
    await site.press('Next');
    await site.sees('2 3 4');
  }

  test(`state stripped from ${shape} is back before the next paint`, async ({ site }) => {
    await openMoved(site);
    const [before, after] = await site.edit(`
      const look = () => [shown(c), c.ariaRoleDescription, c.querySelectorAll('[inert]').length];
      const before = look();
      ${STRIP}
      await nextFrames(1);
      return [before, look()];`);
    expect(after).toEqual(before);
    await site.press('Next');
    await site.sees('3 4 5');
  });

  test(`a style attribute written over ours in ${shape} is kept, and so is the layout`, async ({ site }) => {
    await openMoved(site);
    await site.edit(`for (const each of [c, ...c.querySelectorAll('.i')]) each.style.cssText = 'color: red'`);
    await site.press('Next');
    await site.sees('3 4 5');
    expect(await site.run('f.destroy(); return c.querySelector(".i").style.cssText')).toBe('color: red;');
  });

  for (const [way, copy] of [
    ['cloned', 'elsewhere.append(...main.cloneNode(true).childNodes)'],
    ['written as HTML', 'elsewhere.innerHTML = main.innerHTML'],
  ]) {
    test(`${shape}, ${way} while running, starts clean beside its original`, async ({ site, page }) => {
      await openMoved(site);
      await site.edit(`${copy}; elsewhere.firstChild.id = 'copy'`);
      await site.sees('1 2 3', '#copy');
      await expect(page.locator('#copy [inert]')).toHaveCount(3);
      await page.locator('aside').getByRole('button', { name: 'Next' }).click();
      await site.sees('2 3 4', '#copy');
      await site.press('Previous');
      await site.sees('1 2 3');
      await site.sees('2 3 4', '#copy');
    });
  }

  test(`${shape}, saved with its copies and opened again, comes back as the author wrote it`, async ({
    site,
  }) => {
    const written = markup('data-wrap="wrap-simple"', 2);
    await site.open(`<main id="main">${written}</main>`);
    await site.sees('1 2 1');
    await site.open(await site.edit('return main.outerHTML'));
    await site.press('Next');
    await site.sees('2 1 2');
    expect(await site.run('f.destroy(); return main.innerHTML')).toBe(
      written.replace('data-freighter ', 'data-freighter="" '),
    );
  });

  test(`a copy of ${shape} that asks for no carousel is plain content`, async ({ site, page }) => {
    await openMoved(site);
    await site.edit(`main.innerHTML = main.innerHTML.replace('data-freighter=""', '')`);
    await site.sees('1 2 3 4 5 6');
    await expect(page.locator('[inert], [style], [aria-label], freighter-controls')).toHaveCount(0);
  });

  test(`the innerHTML of ${shape} is replaced, emptied and written back`, async ({ site, page }) => {
    await openMoved(site);
    await site.edit(`window.list = c.querySelector('ul') ?? c; window.saved = list.innerHTML`);
    await site.edit(`list.innerHTML = \`${items(2, tag)}\``);
    await site.sees('1 2');
    await site.edit('list.innerHTML = ""');
    await expect(site.button('Next')).toBeHidden();
    await site.edit('list.innerHTML = saved');
    await site.sees('1 2 3');
    await expect(page.locator('[data-freighter-visible]:not([inert])')).toHaveText(['1', '2', '3']);
  });

  test(`${shape} keeps its instance when moved, and leaves nothing when removed`, async ({ site, page }) => {
    await openMoved(site);
    await site.run('window.instance = f; elsewhere.append(c)');
    await site.press('Next');
    await site.sees('3 4 5');
    expect(await site.run('return [f === instance, main.children.length]')).toEqual([true, 0]);
    await site.edit('window.removed = c; c.remove()');
    await expect(page.locator('aside > *')).toHaveCount(0);
    expect(await site.edit('return removed.querySelectorAll("[inert], [style]").length')).toBe(0);
  });
}

test('items replaced in mid-move leave a full view, and the move still ends', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60000"'));
  await site.run(`
    const move = f.next();
    freezeAt(0.5);
    c.replaceChildren(...[...'abc'].map((name) => makeItem(name)));
    await nextFrames();
    finishMoves();
    await move;`);
  await site.sees('a b c');
});

test('an item moved out of the carousel is plain content, and one moved to another joins it', async ({
  site,
  page,
}) => {
  await site.open(`${carousel()}${carousel('id="other"')}<aside id="elsewhere"></aside>`);
  await site.edit('elsewhere.append(c.children[8]); other.prepend(c.children[7])');
  await site.sees('8 1 2', '#other');
  await expect(page.locator('#other > .i').first()).toHaveAttribute('aria-label', '1 of 10');
  expect(await site.edit('return elsewhere.innerHTML')).toBe('<div class="i" data-n="9">9</div>');
});

test('a script that decorates every new element does not start a loop with the copies', async ({ site }) => {
  await site.open(carousel('', items(2)));
  const decorated = await site.edit(`
    let count = 0;
    new MutationObserver((records) => {
      for (const added of records.flatMap(({ addedNodes }) => [...addedNodes]))
        if (added.matches?.('.i') && ++count < 100) added.classList.add('seen');
    }).observe(document.body, { subtree: true, childList: true });
    c.dataset.wrap = 'wrap-simple';
    await nextFrames();
    return count;`);
  expect(decorated).toBeLessThan(10);
  await site.sees('1 2 1');
});
