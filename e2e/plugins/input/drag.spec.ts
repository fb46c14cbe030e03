import { carousel, expect, expectNear, items, pairwise, test } from '../../support/test.ts';
import { NO_TOUCH, fingerOn, mouseOn } from '../../support/touch.ts';

const MIDDLE = [450, 75];
const links = items(9, 'div', (n) => `<a href="#to-${n}" style="display:block;height:150px">${n}</a>`);
const leftOf = async (site, name) => (await site.shown('#c', 0.01)).find((box) => box.name === name).left;

async function restsAt(site, view) {
  await site.sees(view);
  await expect.poll(async () => Math.abs(Math.round((await site.shown())[0].left))).toBe(0);
}

for (const [device, pointerOn] of [
  ['mouse', mouseOn],
  ['touch', fingerOn],
]) {
  test.describe(device, () => {
    test.skip(({ browserName }) => device === 'touch' && browserName !== 'chromium', NO_TOUCH);
    let pointer;
    test.beforeEach(async ({ page }) => void (pointer = await pointerOn(page)));

    test('follows the pointer, and goes as many items as it was dragged', async ({ site }) => {
      await site.open(carousel());
      await pointer.down([800, 75]);
      await pointer.move([-100, 0]);
      expectNear(await leftOf(site, '2'), 200);
      await pointer.move([-520, 0]);
      expectNear(await leftOf(site, '4'), 280);
      await pointer.up();
      await restsAt(site, '3 4 5');
    });

    test('goes at least one whole step @one-engine', async ({ site }) => {
      await site.open(carousel('data-scroll-by="3"'));
      await pointer.swipe(MIDDLE, [-90, 0]);
      await restsAt(site, '4 5 6');
    });

    for (const [start, pull, name, home, view] of [
      [1, 200, '1', 0, '1 2 3'],
      [7, -200, '9', 600, '7 8 9'],
    ]) {
      test(`resists beyond item ${name} and springs back @one-engine`, async ({ site }) => {
        await site.open(carousel(`data-start="${start}"`));
        await pointer.down(MIDDLE);
        await pointer.move([pull, 0]);
        const followed = ((await leftOf(site, name)) - home) / pull;
        expect(followed).toBeGreaterThan(0.1);
        expect(followed).toBeLessThan(0.6);
        await pointer.up();
        await restsAt(site, view);
      });
    }

    test('crosses the seam with no gap', async ({ site }) => {
      await site.open(carousel('data-wrap="wrap-simple"', items(4)));
      await pointer.down(MIDDLE);
      await pointer.move([200, 0]);
      const boxes = await site.shown('#c', 0.01);
      expect(boxes.map(({ name, left }) => `${name}@${Math.round(left)}`).join()).toBe(
        '4@-100,1@200,2@500,3@800',
      );
      await pointer.up();
      await restsAt(site, '4 1 2');
    });

    test('catches a move where it is', async ({ site }) => {
      await site.open(carousel('data-transition-duration="60000" data-transition-timing-function="linear"'));
      await site.run('f.next(); freezeAt(0.5)');
      await pointer.down([700, 75]);
      expectNear(await leftOf(site, '2'), 150);
      await pointer.move([-100, 0]);
      expectNear(await leftOf(site, '2'), 50);
      await pointer.move([-350, 0]);
      await pointer.up();
      await site.run('finishMoves()');
      await restsAt(site, '3 4 5');
    });

    test('a drag never follows a link, and a click does', async ({ site, page }) => {
      await site.open(carousel('', links));
      await site.run(
        `window.clicked = []; c.addEventListener('freighter:itemclick', (e) => clicked.push(e.detail.index))`,
      );
      await pointer.swipe([550, 75], [-120, 0]);
      await restsAt(site, '2 3 4');
      expect(page.url()).not.toContain('#');
      await pointer.tap(MIDDLE);
      await expect.poll(() => site.run('return location.hash')).toBe('#to-3');
      expect(await site.run('return clicked')).toEqual([2]);
    });

    test('drags by a picture or by text, and selects nothing', async ({ site }) => {
      const picture = '<img src="/fixtures/content/picture.svg" alt="" height="100" style="display:block">';
      await site.open(
        carousel(
          '',
          items(9, 'div', () => picture + 'Some words to drag by. '.repeat(4)),
        ),
      );
      await pointer.swipe([400, 50], [-200, 0]);
      await restsAt(site, '2 3 4');
      await pointer.swipe([400, 110], [-200, 0]);
      await restsAt(site, '3 4 5');
      expect(await site.run('return String(getSelection())')).toBe('');
    });

    test('leaves a slider and a text field to their own use', async ({ site, page }) => {
      const fields = `<input type="range" value="100" style="display:block;width:280px;height:40px;margin:0">
        <input id="text" value="${'word '.repeat(8)}" style="width:280px;height:40px">`;
      await site.open(
        carousel(
          '',
          items(9, 'div', (n) => (n === 2 ? fields : n)),
        ),
      );
      await pointer.swipe([572, 20], [-200, 0]);
      expect(Number(await page.getByRole('slider').inputValue())).toBeLessThan(50);
      await pointer.swipe([520, 60], [-200, 0]);
      await pointer.tap([450, 60]);
      await expect(page.locator('#text')).toBeFocused();
      await restsAt(site, '1 2 3');
    });

    test('of nested carousels only the inner one moves', async ({ site }) => {
      const inner = carousel('id="inner"', items(4));
      await site.open(
        carousel('data-num-items-visible="1" data-item-height="300"', `<div>${inner}</div><div>b</div>`),
      );
      for (const time of ['to its end', 'beyond its end']) {
        await pointer.swipe(MIDDLE, [-200, 0]);
        await site.sees('2 3 4', '#inner');
        expect(await site.run('return f.getCarouselState().leftCarouselPointer'), time).toBe(0);
      }
      await pointer.swipe([450, 250], [-200, 0]);
      await expect.poll(() => site.run('return f.getCarouselState().leftCarouselPointer')).toBe(1);
    });

    for (const option of ['data-draggable="false"', 'data-scrollable="false"']) {
      test(`${option} does not follow`, async ({ site }) => {
        await site.open(carousel(option));
        await pointer.down(MIDDLE);
        await pointer.move([-200, 0]);
        expectNear(await leftOf(site, '2'), 300);
        await pointer.up();
        await restsAt(site, '1 2 3');
        await expect(site.button('Next')).toHaveCount(option.includes('draggable') ? 1 : 0);
      });
    }
  });
}

test.describe('a finger', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', NO_TOUCH);
  let finger;
  test.beforeEach(async ({ page }) => void (finger = await fingerOn(page)));

  test('a short slow swipe returns, and a flick as short goes on', async ({ site }) => {
    await site.open(carousel());
    await finger.swipe(MIDDLE, [-40, 0]);
    await restsAt(site, '1 2 3');
    await finger.flick(MIDDLE, [-40, 0]);
    await restsAt(site, '2 3 4');
  });

  test('a flick back takes a swipe back', async ({ site }) => {
    await site.open(carousel('data-start="3"'));
    await finger.down(MIDDLE);
    await finger.move([-200, 0], 1000);
    await finger.move([80, 0], 60);
    await finger.up(1);
    await restsAt(site, '3 4 5');
  });

  test('quick flicks each count, though each catches the move before', async ({ site }) => {
    await site.open(carousel('data-transition-duration="60000"'));
    for (let count = 0; count < 3; count++) {
      await finger.flick(MIDDLE, [-80, 0]);
      await site.run('freezeAt(0.4)');
    }
    await site.run('finishMoves()');
    await restsAt(site, '4 5 6');
  });

  test('a move that is caught and placed slowly settles on the nearest item', async ({ site }) => {
    await site.open(carousel('data-transition-duration="60000"'));
    await site.run('f.next(); freezeAt(0.5)');
    await finger.swipe(MIDDLE, [-100, 0]);
    await site.run('finishMoves()');
    await restsAt(site, '2 3 4');
  });

  test('a cancelled swipe settles where it began, and the next one works', async ({ site }) => {
    await site.open(carousel());
    await finger.down(MIDDLE);
    await finger.move([-200, 0]);
    await finger.cancel();
    await restsAt(site, '1 2 3');
    await finger.swipe(MIDDLE, [-200, 0]);
    await restsAt(site, '2 3 4');
  });

  test('the page still scrolls up and down', async ({ site }) => {
    await site.open(carousel('data-item-height="500"') + '<div style="height:3000px"></div>');
    await finger.swipe([450, 400], [-70, -300]);
    await expect.poll(() => site.run('return scrollY')).toBeGreaterThan(100);
    await restsAt(site, '1 2 3');
  });

  test('a wide table in an item scrolls by itself', async ({ site }) => {
    const wide = '<div id="wide" style="overflow:auto"><div style="width:900px;height:140px"></div></div>';
    await site.open(
      carousel(
        '',
        items(9, 'div', (n) => (n === 2 ? wide : n)),
      ),
    );
    await finger.swipe([550, 75], [-200, 0]);
    await expect.poll(() => site.run('return wide.scrollLeft')).toBeGreaterThan(100);
    await restsAt(site, '1 2 3');
  });

  test('a tap on an arrow straight after a swipe works', async ({ site }) => {
    await site.open(carousel());
    await finger.swipe(MIDDLE, [-200, 0]);
    await restsAt(site, '2 3 4');
    await finger.tap([872, 75]);
    await restsAt(site, '3 4 5');
  });

  test.describe('on a phone', () => {
    test.use({ isMobile: true });
    test('two fingers zoom the page', async ({ site }) => {
      await site.open('<meta name="viewport" content="width=device-width">' + carousel());
      await finger.spread(MIDDLE);
      await expect.poll(() => site.run('return visualViewport.scale')).toBeGreaterThan(1.2);
      await restsAt(site, '1 2 3');
    });
  });
});

test('the right mouse button does not drag', async ({ site, page }) => {
  await site.open(carousel('oncontextmenu="return false"'));
  await page.mouse.move(...MIDDLE);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(200, 75, { steps: 3 });
  expectNear(await leftOf(site, '2'), 300);
});

test('a drag that ends outside the carousel settles', async ({ site }) => {
  await site.open(carousel());
  await site.drag([700, 75], [-400, 300]);
  await restsAt(site, '2 3 4');
});

test('a drag outlasts a change of items, and ends with the carousel', async ({ site, page }) => {
  await site.open(carousel('data-start="2"') + carousel('id="other"'));
  await site.drag(MIDDLE, [-100, 0], { release: false });
  await site.edit(`c.append(makeItem('new')); await nextFrames()`);
  expectNear(await leftOf(site, '3'), 200);
  await site.edit(`c.removeAttribute('data-freighter'); await nextFrames()`);
  await page.mouse.up();
  expect(await site.edit('return c.getAnimations({ subtree: true }).length')).toBe(0);
  await site.edit('c.remove()');
  await site.drag(MIDDLE, [-200, 0]);
  await site.sees('2 3 4', '#other');
});

test('a drag follows the pointer under a scaled ancestor', async ({ site }) => {
  await site.open(`<div style="scale:0.5;transform-origin:0 0">${carousel()}</div>`);
  await site.drag([225, 40], [-50, 0], { release: false });
  expectNear(await leftOf(site, '2'), 100);
});

for (const wrap of ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind']) {
  test(`items of their own widths follow a drag with ${wrap} @one-engine`, async ({ site, page }) => {
    const widths = '<style>.i { width: 200px } .i:nth-child(even) { width: 350px }</style>';
    await site.open(widths + carousel(`data-item-width="auto" data-wrap="${wrap}"`));
    await site.drag([700, 75], [-520, 0], { release: false });
    expectNear(await leftOf(site, '3'), 30);
    await page.mouse.up();
    await restsAt(site, '3 4 5');
  });
}

/** Each moves one step towards the screen's right (1) or left (-1). */
const MOVES = {
  buttons: ({ page }, side) => page.mouse.click(450 + side * 422, 75),
  async keys({ page, site }, side) {
    await site.button('Next').focus();
    await page.keyboard.press(side > 0 ? 'ArrowRight' : 'ArrowLeft');
  },
  mouse: ({ site }, side) => site.drag(MIDDLE, [-side * 200, 0]),
  touch: async ({ page }, side) => (await fingerOn(page)).swipe(MIDDLE, [-side * 200, 0]),
  async wheel({ page }, side) {
    await page.mouse.move(...MIDDLE);
    await page.mouse.wheel(side * 100, 0);
  },
};

const DIRECTIONS = [
  ['ltr', 1, ['9 1 2', '1 2 3']],
  ['rtl', -1, ['2 1 9', '3 2 1']],
];
const TAGS = [
  ['div', 'div'],
  ['ul', 'li'],
];

for (const [[dir, onward, views], [name, move], [tag, itemTag], details] of pairwise(
  DIRECTIONS,
  Object.entries(MOVES),
  TAGS,
)) {
  test(
    `${dir}: ${name} on a ${tag} go back over the seam and on again`,
    details,
    async ({ site, page, browserName }) => {
      test.skip(name === 'touch' && browserName !== 'chromium', NO_TOUCH);
      await site.open(
        `<div dir="${dir}">${carousel('data-wrap="loop" style="margin:0"', items(9, itemTag), tag)}</div>`,
      );
      await move({ site, page }, -onward);
      await restsAt(site, views[0]);
      await move({ site, page }, onward);
      await restsAt(site, views[1]);
    },
  );
}

for (const element of ['document.documentElement', 'c.parentElement', 'c']) {
  test(`dir is live on ${element}`, async ({ site }) => {
    await site.open(`<div>${carousel('data-start="2"')}</div>`);
    await site.edit(`${element}.dir = 'rtl'`);
    await site.sees('4 3 2');
    await site.drag(MIDDLE, [200, 0]);
    await restsAt(site, '5 4 3');
    await site.edit(`${element}.removeAttribute('dir')`);
    await site.sees('3 4 5');
  });
}
