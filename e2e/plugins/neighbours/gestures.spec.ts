import { carousel, expect, items, test } from '../../support/test.ts';
import { NO_TOUCH, fingerOn, mouseOn } from '../../support/touch.ts';

const ONE = 'data-num-items-visible="1"';
const TALL = '<div style="height:3000px"></div>';
const first = (content) =>
  carousel(
    ONE,
    items(3, 'div', (n) => (n === 1 ? content : n)),
  );
const widget = (attributes, css = '') => `<div ${attributes} style="height:300px;${css}"></div>`;

async function expectNoMove(site, gesture) {
  await site.sees('1');
  await gesture();
  await site.edit('await nextFrames(4)');
  await site.sees('1');
}

for (const [name, content] of [
  ['a map with touch-action: none', widget('', 'touch-action:none')],
  ['a widget that cancels pointerdown', widget('onpointerdown="event.preventDefault()"')],
  ['a widget that cancels mousedown', widget('onmousedown="event.preventDefault()"')],
  ['a widget that captures the pointer', widget('onpointerdown="this.setPointerCapture(event.pointerId)"')],
  ['a dialog', widget('role="dialog"')],
  ['a fixed layer', widget('', 'position:fixed;inset:0;z-index:9')],
]) {
  test(`${name} keeps the mouse`, async ({ site, page }) => {
    await site.open(first(content));
    await expectNoMove(site, () => mouseOn(page).swipe([600, 100], [-400, 0]));
  });
}

test('a dialog keeps the keys and the wheel', async ({ site, page }) => {
  await site.open(first('<dialog id="d" style="width:400px;height:400px"><button>OK</button></dialog>'));
  await expectNoMove(site, async () => {
    await site.edit('d.showModal()');
    await page.keyboard.press('ArrowRight');
    await page.mouse.move(450, 350);
    await page.mouse.wheel(200, 0);
  });
});

test.describe('with a finger', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', NO_TOUCH);
  const polled = (site, value) => expect.poll(() => site.edit(`return ${value}`));

  test('a swipe works on text that scrolls down, and that still scrolls', async ({ site, page }) => {
    const finger = await fingerOn(page);
    await site.open(first(`<div id="text" style="height:300px;overflow:auto">${TALL}</div>`));
    await finger.swipe([450, 250], [0, -200]);
    await polled(site, 'text.scrollTop').toBeGreaterThan(100);
    await site.sees('1');
    await finger.swipe([600, 100], [-400, 0]);
    await site.sees('2');
  });

  test('a map keeps it', async ({ site, page }) => {
    const finger = await fingerOn(page);
    await site.open(first(widget('', 'touch-action:none')));
    await expectNoMove(site, () => finger.swipe([600, 100], [-400, 0]));
  });

  test('a zoomed page is panned, and at its edge the row moves', async ({ site, page }) => {
    const finger = await fingerOn(page);
    await site.open(carousel(`${ONE} data-item-height="700"`));
    await finger.spread([300, 200]);
    await polled(site, 'visualViewport.scale').toBeGreaterThan(1.5);
    const [before, width] = await site.edit('return [visualViewport.offsetLeft, visualViewport.width]');
    await expectNoMove(site, () => finger.swipe([width * 0.8, 100], [-width / 2, 0]));
    await polled(site, 'visualViewport.offsetLeft').toBeGreaterThan(before + 20);
    await expect(async () => {
      await finger.swipe([width * 0.8, 100], [-width * 0.7, 0]);
      expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBeGreaterThan(0);
    }).toPass({ intervals: [0] });
  });

  for (const wrap of ['none', 'loop']) {
    test(`a screen-high vertical carousel with wrap ${wrap} lets the page scroll after its last item`, async ({
      site,
      page,
    }) => {
      const finger = await fingerOn(page);
      await site.open(
        carousel(`${ONE} data-vertical data-item-height="700" data-wrap="${wrap}"`, items(2)) + TALL,
      );
      await finger.swipe([200, 600], [0, -400]);
      await site.sees('2');
      expect(await site.edit('return scrollY')).toBe(0);
      await finger.swipe([200, 600], [0, -400]);
      await polled(site, 'scrollY').toBeGreaterThan(100);
      await site.sees('2');
    });
  }
});
