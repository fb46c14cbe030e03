// A fault in what the other specs rely on would let them pass wrongly.
import { violationsIn } from './axe.ts';
import { carousel, expect, test } from './test.ts';
import { fingerOn } from './touch.ts';

test.describe('a page that is used again', () => {
  test.describe.configure({ mode: 'serial' });

  for (const turn of ['first', 'second']) {
    test(`is as good as new the ${turn} time @engine`, async ({ site, page, browserName }) => {
      await site.open(carousel('data-persist'));
      await site.sees('1 2 3');
      expect(
        await page.evaluate(() => ({
          stored: localStorage.length + sessionStorage.length,
          width: innerWidth,
          isHovered: document.querySelector('#c').matches(':hover'),
          isStill: matchMedia('(prefers-reduced-motion)').matches,
          fingers: navigator.maxTouchPoints,
        })),
      ).toEqual({ stored: 0, width: 900, isHovered: false, isStill: false, fingers: 0 });

      await page.setViewportSize({ width: 600, height: 500 });
      await site.press('Next');
      await site.sees('2 3 4');
      await site.edit(`
        const store = () => localStorage.setItem('left', 'behind');
        addEventListener('pagehide', store);
        setInterval(store);`);
      if (browserName !== 'chromium') return;
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await fingerOn(page);
    });
  }
});

test('`sees` waits for the end of a move', async ({ site }) => {
  await site.open(carousel('data-transition-duration="900"'));
  await site.run('f.next()');
  expect((await site.sees('2 3 4')).map(({ left }) => left)).toEqual([0, 300, 600]);
});

test('axe looks in the page and in its frames', async ({ site, page }) => {
  await site.open(
    '<main><img><iframe title="Form" sandbox="allow-scripts" srcdoc="<input>"></iframe></main>',
  );
  expect(await violationsIn(page, 'main')).toEqual(
    expect.arrayContaining(['image-alt: <img>', 'label: <input>']),
  );
});
