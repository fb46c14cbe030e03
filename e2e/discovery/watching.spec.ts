import { carousel, expect, items, test } from '../support/test.ts';

test('a container starts when it is inserted or given the attribute, and stops when it loses it', async ({
  site,
}) => {
  await site.open(`<div id="late" data-num-items-visible="2">${items(3)}</div>`);
  const before = await site.edit('return late.outerHTML');
  await site.edit(
    `document.body.insertAdjacentHTML('beforeend', \`${carousel()}\`); late.dataset.freighter = ''`,
  );
  await site.sees('1 2 3');
  await site.sees('1 2', '#late');
  await site.edit('delete late.dataset.freighter');
  await expect.poll(() => site.edit('return late.outerHTML')).toBe(before);
});

test('one that is moved keeps its instance and position, and one that leaves is given back', async ({
  site,
}) => {
  await site.open(carousel('', items(9, 'li'), 'ul') + '<aside></aside>');
  await site.run(`window.first = f; await f.goTo(4); document.querySelector('aside').append(c)`);
  await site.press('Next');
  await site.sees('6 7 8');
  expect(await site.run('return f === first')).toBe(true);
  const [left, aside] = await site.edit(`
    c.remove();
    await nextFrames();
    return [c.outerHTML, document.querySelector('aside').innerHTML];`);
  expect(left).not.toMatch(/data-freighter-|inert|style=/);
  expect(aside).toBe('');
});

for (const [change, code, view] of [
  ['an item is prepended', `c.prepend(makeItem('x'))`, '4 5 6'],
  ['an item is inserted in view', `c.children[4].before(makeItem('x'))`, '4 x 5'],
  ['the first visible item goes', 'c.children[3].remove()', '5 6 7'],
  ['the end of the list goes', '[...c.children].slice(4).forEach((item) => item.remove())', '2 3 4'],
  ['the list is reversed', 'c.append(...[...c.children].reverse())', '4 3 2'],
]) {
  for (const when of ['at rest', 'in mid-move']) {
    test(`the position holds when ${change} ${when}`, async ({ site }) => {
      await site.open(carousel('data-transition-duration="60s"'));
      await site.run(
        `window.moved = f.goTo(3); ${when === 'at rest' ? 'finishMoves(); await moved' : 'freezeAt(0.5)'}`,
      );
      await site.edit(`${code}; await nextFrames(); finishMoves(); await moved`);
      await site.sees(view);
    });
  }
}

test('one that has not been moved shows a prepended item', async ({ site }) => {
  await site.open(carousel());
  await site.edit(`c.prepend(makeItem('x'))`);
  await site.sees('x 1 2');
});

test('an empty container works once items arrive', async ({ site }) => {
  await site.open(carousel('', ''));
  await site.edit(`c.append(...[...'abcd'].map((name) => makeItem(name)))`);
  await site.press('Next');
  await site.sees('b c d');
  expect(site.warnings).toEqual([]);
});

test('many mutations in one task cost one update', async ({ site }) => {
  await site.open(carousel());
  const changes = await site.edit(`
    const changes = [];
    c.addEventListener('freighter:change', ({ detail }) => changes.push(detail));
    for (let count = 0; count < 300; count++) c.append(makeItem('x'));
    c.dataset.numItemsVisible = 2;
    c.dataset.numItemsVisible = 4;
    await nextFrames();
    return changes;`);
  expect(changes).toEqual([{ index: 0, visible: 4, total: 309 }]);
});

test('items are never moved or rebuilt, so their state lasts', async ({ site, page }) => {
  await site.open(
    carousel(
      'data-wrap="loop"',
      items(5, 'div', () => '<input>'),
    ),
  );
  await page.locator('input').first().fill('kept');
  const records = await site.run(`
    const records = [];
    new MutationObserver((more) => records.push(...more)).observe(c, { childList: true, subtree: true });
    for (let count = 0; count < 5; count++) await f.next();
    f.setCarouselProperties({ resizingMethod: 'stretch-gap', wrappingMethod: 'wrap-smart' });
    await nextFrames();
    return records.length;`);
  expect(records).toBe(0);
  await expect(page.locator('input').first()).toHaveValue('kept');
});

test('a carousel that breaks gives its content back, and stops no other', async ({ site }) => {
  await site.open(carousel('id="broken"') + carousel());
  await site.edit(`
    broken.getAttributeNames = () => { throw Error('broken by the page'); };
    broken.dataset.numItemsVisible = c.dataset.numItemsVisible = 2;`);
  await site.sees('1 2');
  await site.sees('1 2 3 4 5 6 7 8 9', '#broken');
  expect(site.warnings).toEqual([expect.stringContaining('broken by the page')]);
});

test('a container that another window made starts, as in an editor with a framed canvas', async ({
  site,
}) => {
  await site.open('<iframe></iframe>');
  await site.edit(`
    const made = frames[0].document.createElement('div');
    made.innerHTML = \`${carousel()}\`;
    document.body.append(made);`);
  await site.sees('1 2 3');
});
