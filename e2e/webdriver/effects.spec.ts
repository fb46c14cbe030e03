import { expect } from '@playwright/test';
import { carousel } from '../support/markup.ts';
import { test } from './driver.ts';

const SLOW = 'data-transition-duration="60s" data-transition-timing-function="linear" data-buttons="false"';
const MIDWAY = 'f().next(); await nextFrames(); freezeAt(0.5); await nextFrames()';
const itemAt = (x) => `document.elementFromPoint(${x}, 50).dataset.n`;

test('bleed reaches the window’s edge, and the page cannot be scrolled to it', async ({ site }) => {
  await site.open(carousel(`data-bleed ${SLOW}`));
  const look = `const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return [Boolean(${itemAt('clientWidth - 2')}), scrollWidth - clientWidth, scrollHeight - clientHeight]`;
  await expect.poll(() => site.run(look)).toEqual([true, 0, 0]);
  expect(await site.run(`${MIDWAY}; ${look}`)).toEqual([true, 0, 0]);
  expect(await site.run(`finishMoves(); await nextFrames(); ${look}`)).toEqual([true, 0, 0]);
});

for (const effect of ['coverflow', 'cards']) {
  test(`${effect} has the current item on top, and a click brings the next`, async ({ site }) => {
    await site.open(
      `<style>.i { background: teal }</style>${carousel(`data-effect="${effect}" data-start="3" data-buttons="false"`)}`,
    );
    const edge = await site.run('await nextFrames(); return c.children[2].getBoundingClientRect().right');
    const besideEdge = () => site.run(`return [${itemAt(edge - 3)}, ${itemAt(edge + 4)}]`);
    await expect.poll(besideEdge).toEqual(['3', '4']);
    await site.click(edge + 4, 75);
    await expect.poll(besideEdge).toEqual(['4', '5']);
  });
}

test('custom gives fractions in a move, or else the value that it ends with', async ({ site }) => {
  await site.open(carousel(`data-effect="custom" ${SLOW}`));
  const offset = await site.run(
    `${MIDWAY}; return getComputedStyle(c.children[1]).getPropertyValue('--freighter-offset')`,
  );
  expect(Number(offset)).toBeCloseTo((await site.run(`return 'registerProperty' in CSS`)) ? 0.5 : 0, 1);
});
