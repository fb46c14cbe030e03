import { carousel, expect, items, test } from '../support/test.ts';

const plain = `<div id="c">${items(9)}</div>`;

test('the constructor starts a carousel, and configures one that is running', async ({ site }) => {
  await site.open(plain);
  const [before, isSame] = await site.edit(`
    const before = Freighter.get('c');
    const made = new Freighter('c', 'stretch', 'wrap-simple', { numItemsVisible: 2, transitionDuration: 0 });
    await made.previous();
    return [before, made === new Freighter(c, undefined, undefined, { numItemsVisible: 3 }) && made === Freighter.get('c')];`);
  expect([before, isSame]).toEqual([undefined, true]);
  await site.sees('9 1 2');
});

test('get gives the instance before the observer has seen the element', async ({ site }) => {
  await site.open('');
  const view = await site.edit(`
    document.body.innerHTML = \`${carousel('data-transition-duration="0"')}\`;
    Freighter.get('c').next();
    return view(document.body.firstChild);`);
  expect(view).toBe('2 3 4');
});

test('each move resolves at rest, an overtaken or destroyed one too', async ({ site }) => {
  await site.open(carousel('data-scroll-by="2"'));
  const views = await site.run(`
    const views = [];
    for (const move of [() => f.next(), () => f.stepBy(3), () => f.previous(), () => f.goTo(99), () => f.goTo(-5),
      () => Promise.all([f.next(), f.next()])]) {
      await move();
      views.push(view(c) + document.getAnimations().map(() => ' moving').join(''));
    }
    const last = f.next();
    f.destroy();
    await last;
    return views;`);
  expect(views).toEqual(['3 4 5', '6 7 8', '4 5 6', '7 8 9', '1 2 3', '5 6 7']);
});

test('adding and removing read their index as splice does', async ({ site }) => {
  await site.open(carousel('', items(4)));
  const names = await site.run(`
    f.addCarouselItems(makeItem('a'));
    f.addCarouselItems([makeItem('b'), makeItem('c')], -1);
    f.addCarouselItems(makeItem('d'), 0);
    f.removeCarouselItems(2, 2);
    f.removeCarouselItems(-1);
    f.removeCarouselItems(99);
    return f.getCarouselState().carouselItems.map((item) => item.textContent).join(' ');`);
  expect(names).toBe('d 1 4 b c');
  await site.sees('d 1 4');
});

test('a snapshot gives sizes as set, and passing it back changes only what was edited', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-num-items-visible="1 600:3" data-start="2"'));
  const state = await site.run(`
    const state = f.getCarouselState();
    f.setCarouselProperties({ ...state, itemSpacing: 12 });
    return { ...f.getCarouselState(), carouselItems: state.carouselItems.length, carouselContainer: state.carouselContainer === c };`);
  expect(state).toMatchObject({
    containerID: 'c',
    resizingMethod: 'stretch',
    wrappingMethod: 'none',
    itemWidth: 225,
    itemSpacing: 12,
    numItemsVisible: 3,
    leftCarouselPointer: 1,
    carouselItems: 9,
    carouselContainer: true,
  });
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('2');
});

test('a bad value throws and changes nothing', async ({ site }) => {
  await site.open(carousel());
  const errors = await site.run(`
    return [
      () => f.setCarouselProperties({ numItemsVisible: 2, scrollBy: 0 }),
      () => new Freighter(c, 'squeeze', 'none', { numItemsVisible: 2 }),
      () => f.setCarouselProperties('dots'),
      () => new Freighter('missing'),
      () => f.goTo(1.5),
      () => f.stepBy(NaN),
      () => f.addCarouselItems([makeItem('x'), 'text'], 0),
      () => f.removeCarouselItems('first'),
      () => f.load(''),
    ].map((attempt) => { try { attempt(); } catch (error) { return error.name; } });`);
  expect(errors).toEqual(['RangeError', 'RangeError', ...Array(7).fill('TypeError')]);
  await site.sees('1 2 3');
});

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`destroy gives back the HTML of a ${tag}, and it can be started again`, async ({ site }) => {
    const content = `<${itemTag} class="i" style="color:red" aria-label="Mine" tabindex="3">1</${itemTag}> <${itemTag} class="i">2</${itemTag}>`;
    await site.open(`<main><${tag} id="c" style="color:  blue">${content}</${tag}></main>`);
    const [before, after] = await site.edit(`
      const before = c.parentNode.innerHTML;
      const made = new Freighter(c, 'stretch', 'wrap-simple', { numItemsVisible: 3, dots: true, lightbox: true });
      made.next();
      made.destroy();
      made.destroy();
      return [before, c.parentNode.innerHTML];`);
    expect(after).toBe(before);
    await site.edit('new Freighter(c)');
    await site.press('Next');
    await site.sees('2');
  });
}

test('stop gives back what start started, and start begins again', async ({ site }) => {
  await site.open(carousel());
  await site.edit('Freighter.stop()');
  await site.sees('1 2 3 4 5 6 7 8 9');
  await site.edit('Freighter.start()');
  await site.sees('1 2 3');
});

test('events bubble in order, with their details', async ({ site, page }) => {
  await site.open(`${carousel()}<script>
    const heard = [];
    for (const name of ['init', 'change', 'settle', 'itemclick', 'destroy'])
      document.addEventListener('freighter:' + name, ({ detail }) =>
        heard.push([name, ...Object.values(detail ?? {}).map((value) => value.dataset?.n ?? value)].join(' ')));
  </script>`);
  await site.run('await f.goTo(2)');
  await page.locator('[data-n="4"]').click();
  await site.run('f.destroy()');
  expect(await site.edit('return heard')).toEqual([
    'init 0 3 9',
    'change 2 3 9',
    'settle 2 3 9',
    'itemclick 4 3 4',
    'destroy',
  ]);
});

test('data-freighter-visible marks just the items in view', async ({ site, page }) => {
  await site.open(carousel('data-wrap="loop" data-peek'));
  await site.press('Previous');
  await expect(page.locator('[data-freighter-visible]')).toHaveText(['1', '2', '9']);
});
