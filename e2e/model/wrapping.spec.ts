import { readFileSync } from 'node:fs';
import { carousel, expect, expectNear, items, test } from '../support/test.ts';

const recorded = JSON.parse(readFileSync('fixtures/recorded/sequences.json', 'utf8'));

for (const wrap of ['none', 'wrap-simple', 'wrap-smart']) {
  test(`${wrap} replays the recorded sequences`, async ({ site }) => {
    const cases = recorded.cases.filter((each) => each.wrap === wrap);
    const markup = ({ items: count, visible, scrollBy }) =>
      `<div data-freighter data-wrap="${wrap}" data-num-items-visible="${visible}" data-scroll-by="${scrollBy}"
        data-item-width="50" data-item-height="20" data-transition-duration="0">${items(count)}</div>`;
    await site.open(cases.map(markup).join(''));
    const views = await site.run(`
      const containers = [...document.querySelectorAll('[data-freighter]')];
      const views = containers.map((container) => [view(container)]);
      for (const move of '${recorded.moves}') {
        await Promise.all(containers.map((container) => Freighter.get(container)[move === 'R' ? 'next' : 'previous']()));
        containers.forEach((container, index) => views[index].push(view(container)));
      }
      return views;`);
    expect(views).toEqual(cases.map((each) => each.views));
  });
}

test('wrap-rewind slides back to the start and never repeats items', async ({ site }) => {
  await site.open(
    carousel('data-wrap="wrap-rewind" data-scroll-by="4"') +
      carousel('id="few" data-wrap="wrap-rewind"', items(2)),
  );
  for (const view of ['5 6 7', '7 8 9', '1 2 3']) {
    await site.press('Next');
    await site.sees(view);
  }
  await site.press('Previous');
  await site.sees('7 8 9');
  await site.sees('1 2', '#few');
});

for (const [count, step] of [
  [1, 1],
  [2, 1],
  [3, 2],
  [4, 2],
  [4, 11],
  [9, 3],
  [200, 70],
]) {
  for (const [easing, move] of [
    ['linear', 'next'],
    ['ease-in-out', 'previous'],
  ]) {
    test(`no blank as ${count} items go ${move} by ${step}`, async ({ site }) => {
      await site.open(
        carousel(
          `data-wrap="wrap-simple" data-scroll-by="${step}" data-transition-duration="60000" data-transition-timing-function="${easing}"`,
          items(count),
        ),
      );
      const { covered, children } = await site.run(`
        f.${move}();
        const covered = [];
        for (let share = 0; share < 1; share += 0.013) {
          freezeAt(share);
          covered.push(shown(c, 0).reduce((sum, { left, width }) => sum + Math.min(900, left + width) - Math.max(0, left), 0));
        }
        return { covered, children: c.children.length };`);
      for (const width of covered) expectNear(width, 900);
      if (count > 3) expect(children, 'one spare item needs no copy').toBe(count);
    });
  }
}

test('an easing that overshoots shows the neighbours', async ({ site }) => {
  await site.open(
    carousel(
      'data-wrap="wrap-simple" data-transition-duration="60000" data-transition-timing-function="cubic-bezier(.5,-.8,.5,1.8)"',
    ),
  );
  const [early, late] = await site.run(`
    f.next();
    return [0.2, 0.8].map((share) => (freezeAt(share), shown(c, 0).map(({ name }) => name).join(' ')));`);
  expect([early, late]).toEqual(['9 1 2 3', '2 3 4 5']);
});

test('a press during a move counts, and carries on from where the row is', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60000"'));
  const [before, after] = await site.run(`
    const left = () => c.children[2].getBoundingClientRect().left;
    f.next();
    freezeAt(0.5);
    const before = left();
    f.next();
    f.next();
    const after = left();
    finishMoves();
    return [before, after];`);
  expectNear(before, 450);
  expectNear(after, before);
  await site.sees('4 5 6');
});

test('a long jump starts from the present view and animates few items', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60000"', items(2000)));
  const [start, animated] = await site.run(
    'f.goTo(1500); freezeAt(0); return [view(c), document.getAnimations().length]',
  );
  expect(start).toBe('1 2 3');
  expect(animated).toBeLessThan(12);
  await site.run('finishMoves()');
  await site.sees('1501 1502 1503');
});

test('wrap-smart with too few items repeats them, and warns once', async ({ site }) => {
  await site.open(carousel('data-wrap="wrap-smart"', items(2)));
  await site.press('Next');
  await site.sees('2 1 2');
  await site.edit('c.append(makeItem(3), makeItem(4))');
  await site.sees('2 3 4');
  expect(site.warnings).toEqual([expect.stringContaining('wrap-simple')]);
  expect(await site.run('return c.children.length')).toBe(4);
});

test('a copy is inert in every way but its click, and follows its original', async ({ site, page }) => {
  const content =
    '<a id="link" name="top" href="#went">link</a><video autoplay muted></video><iframe src="/frame.html" height="20"></iframe>';
  site.serve('/frame.html', 'frame');
  await site.open(
    carousel(
      'data-wrap="wrap-simple" data-buttons="false"',
      items(1, 'div', () => content),
    ),
  );
  await site.sees('1 1 1');
  const copy = page.locator('#c > [aria-hidden=true]').first();
  await expect(copy.locator('[id], [name], [autoplay], iframe[src], a:not([tabindex="-1"])')).toHaveCount(0);
  expect(await site.run('return f.getCarouselState().carouselItems.length')).toBe(1);

  await site.edit(
    'link.onclick = () => (window.clicks = (window.clicks ?? 0) + 1); link.textContent = "renamed"',
  );
  await copy.getByText('renamed').click();
  expect(await site.run('return [clicks, location.hash]')).toEqual([1, '#went']);
  expect(site.requests.filter((path) => path === '/frame.html')).toHaveLength(1);
});
