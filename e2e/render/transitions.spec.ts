import { carousel, expect, expectNear, test } from '../support/test.ts';

const leftOfSecond = (share) =>
  `f.next(); freezeAt(${share}); return shown(c, 0).find(({ name }) => name === '2').left`;

test('a move follows its easing', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60s" data-transition-timing-function="steps(2)"'));
  expectNear(await site.run(leftOfSecond(0.6)), 150);
});

test('a move waits for its delay, and takes its duration whatever the distance', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60s" data-transition-delay="30s" data-scroll-by="5"'));
  const lefts = await site.run(`
    f.next();
    return [0, 30_000, 60_000, 90_000].map((time) => {
      for (const animation of document.getAnimations()) animation.currentTime = time;
      return c.children[5].getBoundingClientRect().left;
    });`);
  [1500, 1500, 750, 0].forEach((left, moment) => expectNear(lefts[moment], left));
});

test('a move ends once its duration is over, with no animation left', async ({ site }) => {
  await site.open(carousel('data-transition-duration="100" data-transition-delay="50"'));
  const ending = await site.run(`
    const moving = f.next();
    const [animation] = document.getAnimations();
    let reached = 0;
    animation.cancel = () => {
      reached = animation.currentTime;
      Animation.prototype.cancel.call(animation);
    };
    await moving;
    return [view(c), document.getAnimations().length, reached >= 150];`);
  expect(ending).toEqual(['2 3 4', 0, true]);
});

test('a move that the page pauses waits for it, and one that the page cancels still settles', async ({
  site,
}) => {
  await site.open(
    carousel('data-transition-duration="50"') +
      carousel('data-transition-duration="300"').replace('id="c"', 'id="clock"'),
  );
  const states = await site.run(`
    let state = 'moving';
    const moving = f.next().then(() => (state = 'settled'));
    freezeAt(0.2);
    await Freighter.get('clock').next();
    const whilePaused = state;
    for (const animation of document.getAnimations()) animation.cancel();
    await moving;
    return [whilePaused, state, view(c)];`);
  expect(states).toEqual(['moving', 'settled', '2 3 4']);
});

test('an easing that overshoots carries the items past their places', async ({ site }) => {
  await site.open(
    carousel('data-transition-duration="60s" data-transition-timing-function="cubic-bezier(0.3, 2, 0.7, 2)"'),
  );
  expect(await site.run(leftOfSecond(0.5))).toBeLessThan(-100);
});

test('a duration of 0 is instant', async ({ site }) => {
  await site.open(carousel('data-transition-duration="0"'));
  expect(await site.run('f.next(); return [view(c), document.getAnimations().length]')).toEqual(['2 3 4', 0]);
});

test('at rest nothing is transformed', async ({ site }) => {
  await site.open(carousel('data-wrap="loop"'));
  const transforms = await site.run(`
    await f.previous();
    return [c, ...c.children].map((each) => getComputedStyle(each)).flatMap(({ transform, translate }) => [transform, translate]);`);
  expect(new Set(transforms)).toEqual(new Set(['none']));
});

for (const layout of [
  '',
  'data-item-width="200"',
  'data-peek',
  'data-peek dir="rtl"',
  'data-peek data-vertical',
]) {
  test(`a move starts from where the items stand, with ${layout || 'no options'}`, async ({ site }) => {
    await site.open(carousel(`${layout} data-start="2" data-transition-duration="60s"`));
    const [before, after] = await site.run(
      'const before = shown(c); f.next(); freezeAt(0); return [before, shown(c)]',
    );
    for (const { name, left, top } of before) {
      const box = after.find((each) => each.name === name);
      expectNear(box.left, left);
      expectNear(box.top, top);
    }
  });
}
