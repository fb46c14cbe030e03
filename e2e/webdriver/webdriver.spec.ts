import { expect } from '@playwright/test';
import { carousel, items } from '../support/markup.ts';
import { expectNear } from '../support/test.ts';
import { test } from './driver.ts';

const [ESCAPE, ARROW_RIGHT] = ['\ue00c', '\ue014'];

for (const [attributes, lefts, width, height] of [
  ['data-resize="none" data-item-width="100" data-item-spacing="10"', [140, 250, 360], 100, 150],
  ['data-resize="stretch" data-item-spacing="15" data-item-height="80"', [0, 205, 410], 190, 80],
  ['data-resize="stretch-scale" data-item-width="100" data-item-height="50"', [0, 200, 400], 200, 100],
  ['data-resize="stretch-gap" data-item-width="100"', [0, 250, 500], 100, 150],
  ['data-resize="stretch-populate" data-item-width="250"', [0, 350], 250, 150],
  ['data-peek="30"', [30, 210, 390], 180, 150],
  ['dir="rtl"', [0, 200, 400], 200, 150],
  ['data-num-items-visible="2.5"', [0, 240], 240, 150],
  ['data-center', [200, 400], 200, 150],
  ['data-num-items-visible="1 500:2 700:4"', [0, 300], 300, 150],
]) {
  test(`layout with ${attributes}`, async ({ site }) => {
    await site.open(carousel(attributes));
    const boxes = await site.run('return shown(c)');
    expect(boxes.map(({ left }) => Math.round(left))).toEqual(lefts);
    expectNear(boxes[0].width, width);
    expectNear(boxes[0].height, height);
  });
}

for (const [attributes, tops, height] of [
  ['data-vertical data-item-height="60"', [0, 70, 140], 60],
  ['data-vertical', [0, 160, 320], 150],
  ['data-rows="2" data-item-height="60"', [0, 70, 0, 70, 0, 70], 60],
  ['data-rows="2"', [0, 160, 0, 160, 0, 160], 150],
]) {
  test(`items stand under each other with ${attributes}`, async ({ site }) => {
    await site.open(carousel(`${attributes} data-item-spacing="10"`));
    const boxes = await site.run('return shown(c)');
    expect(boxes.map(({ top }) => Math.round(top))).toEqual(tops);
    for (const box of boxes) expectNear(box.height, height);
  });
}

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  for (const [wrap, views] of Object.entries({
    none: ['3 4 5', '3 4 5'],
    'wrap-simple': ['3 4 5', '5 1 2'],
    'wrap-smart': ['3 4 5', '1 2 3'],
    'wrap-rewind': ['3 4 5', '1 2 3'],
  })) {
    test(`${wrap} by the arrows of a ${tag}`, async ({ site }) => {
      await site.open(carousel(`data-wrap="${wrap}" data-scroll-by="2"`, items(5, itemTag), tag));
      for (const view of views) {
        await site.press('next');
        await site.sees(view);
      }
    });
  }

  test(`the controls of a ${tag} lie over it, and drag, keys and dots move it`, async ({ site }) => {
    await site.open(carousel('data-dots', items(9, itemTag), tag));
    const { top } = await site.run('return c.getBoundingClientRect().toJSON()');
    const next = await site.boxOf('next');
    expectNear(next.right, 592);
    expectNear(next.top + next.height / 2, top + 75);
    await site.drag(400, 220, top + 30);
    await site.sees('2 3 4');
    await site.press('next');
    await site.type(ARROW_RIGHT);
    await site.sees('4 5 6');
    await site.press('dot');
    await site.sees('1 2 3');
  });

  for (const [method, css] of Object.entries({
    grid: '#c { display: grid; grid-template-columns: repeat(3, 1fr); gap: 30px }',
    flex: '#c { display: flex; flex-wrap: wrap; gap: 30px } .i { width: 180px }',
    floats:
      '#c { display: flow-root; margin-right: -30px } #c .i { float: left; width: 180px; margin-right: 30px }',
  })) {
    test(`data-resize="page" keeps the first row of a ${tag} with ${method}`, async ({ site }) => {
      await site.open(
        `<style>#c { margin: 0; padding: 0 } .i { height: 120px } ${css}</style>
         <${tag} id="c" data-freighter data-resize="page" data-transition-duration="40">${items(9, itemTag)}</${tag}>`,
      );
      await site.sees('1 2 3');
      await site.press('next');
      await site.sees('2 3 4');
      const boxes = await site.run('return shown(c)');
      expect(boxes.map(({ left, width }) => [left, width].map(Math.round))).toEqual(
        [0, 210, 420].map((left) => [left, 180]),
      );
    });
  }

  for (const [attributes, view] of [
    ['data-fade data-scroll-by="3"', '4 5 6'],
    ['data-vertical data-item-height="60"', '2 3 4'],
    ['data-rows="2" data-item-height="60"', '7 8 9'],
    ['data-adaptive-height', '2 3 4'],
    ['data-free-scroll data-scrollbar', '2 3 4'],
    ['data-clip="false" data-button-place="below" data-dots', '2 3 4'],
    ['data-button-place="outside"', '2 3 4'],
  ]) {
    test(`Next moves a ${tag} with ${attributes}`, async ({ site }) => {
      await site.open(carousel(attributes, items(9, itemTag), tag));
      await site.press('next');
      await site.sees(view);
    });
  }

  test(`a ${tag} follows mutations, and is given back`, async ({ site }) => {
    await site.open(carousel('', items(9, itemTag), tag));
    await site.run(`await f().goTo(3); c.prepend(makeItem('x', '${itemTag}')); c.children[5].remove()`);
    await site.sees('4 6 7');
    await site.run('c.children[5].hidden = true; c.dataset.numItemsVisible = 2');
    await site.sees('4 7');
    expect(await site.run('f().destroy(); return c.parentNode.innerHTML')).not.toMatch(
      /freighter-|inert|style/,
    );
  });
}

test('data-resize="page" keeps the shape of pictures that are the items', async ({ site }) => {
  site.serve('/picture.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"/>');
  await site.open(
    `<style>#c { display: grid; grid-template-columns: repeat(3, 1fr) } .i { width: 100%; height: auto }</style>
     <div id="c" data-freighter data-resize="page">${'<img class="i" data-n="x" src="/picture.svg" width="400" height="200">'.repeat(6)}</div>`,
  );
  await site.sees('x x x');
  expect(await site.run('return [c.offsetHeight, c.children[0].offsetHeight]')).toEqual([100, 100]);
});

test('a short ring shows no blank in mid-move', async ({ site }) => {
  await site.open(carousel('data-wrap="loop" data-scroll-by="2" data-transition-duration="60s"', items(4)));
  const covered = await site.run(`
    f().next();
    return [0.1, 0.5, 0.9].map((share) => {
      freezeAt(share);
      return shown(c, 0.001).reduce((sum, { left, width }) => sum + Math.min(600, left + width) - Math.max(0, left), 0);
    });`);
  for (const width of covered) expectNear(width, 600);
});

test('a feed fills the template, and the dialog opens and closes', async ({ site }) => {
  site.serve('/feed.json', JSON.stringify([...'abcd'].map((title) => ({ title }))));
  await site.open(
    carousel(
      'data-load="/feed.json" data-lightbox',
      '<template><div class="i"><b data-field="title"></b><template data-freighter-detail><h2 data-field="title"></h2></template></div></template>',
    ),
  );
  await site.sees('a b c');
  const detail = () =>
    expect.poll(() => site.run(`return document.querySelector('dialog:modal h2')?.textContent ?? ''`));
  for (const close of [() => site.press('close'), () => site.type(ESCAPE), () => site.click(3, 3)]) {
    await site.click(300, 100);
    await detail().toBe('b');
    await close();
    await detail().toBe('');
  }
  expect(await site.run('return document.activeElement.textContent')).toBe('b');
});

test('the dialog goes on to the next item, which has the focus when it closes', async ({ site }) => {
  const detailed = (number) => `${number}<template data-freighter-detail><h2>Item ${number}</h2></template>`;
  await site.open(carousel('data-lightbox', items(9, 'div', detailed)));
  await site.click(450, 100);
  await site.press('dialog-next');
  await expect
    .poll(() => site.run(`return document.querySelector('dialog:modal').innerText`))
    .toContain('Item 4');
  await site.type(ESCAPE);
  await expect.poll(() => site.run('return document.activeElement.dataset.n')).toBe('4');
  await expect.poll(() => site.run('return view(c)')).toContain('4');
});

test('HTML panels load without their handlers', async ({ site }) => {
  site.serve('/panels.html', '<p class="i" onclick="errors.push(1)">é</p>');
  await site.open(carousel('data-load="/panels.html"'));
  await site.sees('é');
  await site.click(100, 100);
});
