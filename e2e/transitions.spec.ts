import { carousel, expect, expectNear, test } from './support/test.ts';

const leftOfSecond = (share) =>
  `f.next(); freezeAt(${share}); return shown(c, 0).find(({ name }) => name === '2').left`;

test('a move follows its easing', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60s" data-transition-timing-function="steps(2)"'));
  expectNear(await site.run(leftOfSecond(0.6)), 150);
});

test('a move waits for its delay, and takes its duration whatever the distance', async ({ site }) => {
  await site.open(carousel('data-transition-duration="60s" data-transition-delay="30s" data-scroll-by="5"'));
  const { view, timing } = await site.run(`
    f.next();
    return { view: view(c), timing: document.getAnimations()[0].effect.getTiming() };`);
  expect(view).toBe('1 2 3');
  expect(timing).toMatchObject({ delay: 30_000, duration: 60_000 });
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
