import { focused, links, tabStops } from '../../support/access.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const AFTER = '<button>after</button>';

const expectFocus = (site, name) => expect.poll(() => focused(site)).toBe(name);

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test.describe(tag, () => {
    const list = (attributes = '', count = 9) => carousel(attributes, links(count, itemTag), tag);

    test('arrows, Home and End move it, and not the page', async ({ site, page }) => {
      await site.open(list('data-scroll-by="2"') + '<div style="height:3000px"></div>');
      await site.button('Next').focus();
      for (const [key, view] of [
        ['ArrowRight', '3 4 5'],
        ['End', '7 8 9'],
        ['ArrowLeft', '5 6 7'],
        ['Home', '1 2 3'],
        ['Enter', '3 4 5'],
        ['Space', '5 6 7'],
      ]) {
        await page.keyboard.press(key);
        await site.sees(view);
      }
      expect(await site.run('return scrollY')).toBe(0);
    });

    test('Tab reaches the controls and only the items in view', async ({ site, page }) => {
      await site.open('<button>before</button>' + list('data-start="4"') + AFTER);
      expect((await tabStops(site, page)).sort()).toEqual(['Next', 'Previous', 'link 4', 'link 5', 'link 6']);
      await site.sees('4 5 6');
    });

    test('Pause is the first of the controls', async ({ site, page }) => {
      await site.open(
        '<button>before</button>' + list('data-auto-scroll data-auto-scroll-interval="60s"') + AFTER,
      );
      const stops = await tabStops(site, page);
      expect(stops.filter((name) => !name.startsWith('link'))).toEqual(['Pause', 'Previous', 'Next']);
    });

    test('an arrow that reaches its end keeps the focus', async ({ site, page }) => {
      await site.open(list('', 4));
      await site.button('Next').focus();
      await page.keyboard.press('Enter');
      await site.sees('2 3 4');
      await expect(site.button('Next')).toBeDisabled();
      await expectFocus(site, 'Next');
    });

    test('when its item leaves, the focus goes to one in view and the keys go on working', async ({
      site,
      page,
    }) => {
      await site.open(list('', 200));
      await page.getByText('link 1', { exact: true }).focus();
      for (const [key, view] of [
        ['ArrowRight', '2 3 4'],
        ['ArrowRight', '3 4 5'],
        ['End', '198 199 200'],
        ['Home', '1 2 3'],
      ]) {
        await page.keyboard.press(key);
        await site.sees(view);
        await expectFocus(site, `item ${view.split(' ')[0]}`);
      }
      await page.keyboard.press('Tab');
      await expectFocus(site, 'link 1');
    });

    for (const [name, from, change, heir] of [
      ['its item is removed', 'link 1', 'c.children[0].remove()', 'item 2'],
      ['its item is hidden', 'link 1', 'c.children[0].hidden = true', 'item 2'],
      ['all items are replaced', 'link 2', `c.replaceChildren(makeItem('new', '${itemTag}'))`, 'item new'],
      ['no item is left', 'link 2', 'c.replaceChildren()', 'carousel'],
      ['fewer are shown', 'link 3', 'c.dataset.numItemsVisible = 1', 'item 1'],
      ['the arrows are switched off', 'Next', 'c.dataset.buttons = false', 'item 1'],
      ['everything fits', 'Next', 'c.dataset.numItemsVisible = 9', 'item 1'],
      ['the dots are switched off', 'Go to page 2', 'c.dataset.dots = false', 'item 1'],
      ['autoplay is switched off', 'Pause', 'c.dataset.autoScroll = false', 'item 1'],
    ]) {
      test(`the focus stays inside when ${name}`, async ({ site, page }) => {
        await site.open(list('data-dots data-auto-scroll data-auto-scroll-interval="60s"'));
        await (from.startsWith('link') ? page.getByText(from) : site.button(from)).focus();
        await site.edit(change);
        await expectFocus(site, heir);
      });
    }
  });
}

test('the focus is not taken back from elsewhere on the page', async ({ site, page }) => {
  await site.open(carousel('', links(9)) + AFTER);
  await page.getByText('link 1').focus();
  await site.button('after').focus();
  await page.keyboard.press('ArrowRight');
  await site.run('await f.goTo(3)');
  await site.sees('4 5 6');
  await expectFocus(site, 'after');
  await page.getByText('link 4').focus();
  await page.mouse.click(450, 600);
  await site.run('await f.next()');
  await expectFocus(site, 'body');
});

test('the focus is not lost when it is in an iframe that leaves', async ({ site, page }) => {
  await site.open(
    carousel(
      '',
      items(9, 'div', (n) => (n === 1 ? '<iframe srcdoc="<p>Film"></iframe>' : n)),
    ),
  );
  await page.mouse.click(150, 75);
  await expect.poll(() => site.edit('return document.activeElement.localName')).toBe('iframe');
  await site.run('await f.next(); await nextFrames()');
  await expectFocus(site, 'item 2');
});

for (const widget of [
  '<input id="w" value="text">',
  '<input id="w" type="range">',
  '<input id="w" type="radio">',
  '<textarea id="w"></textarea>',
  '<select id="w"><option>a<option>b</select>',
  '<div id="w" contenteditable>text</div>',
  '<video id="w" controls tabindex="0" width="200"></video>',
  '<div id="w" role="slider" tabindex="0">5</div>',
  '<div role="tablist"><button id="w" role="tab">a</button></div>',
  '<div role="toolbar"><button id="w">a</button></div>',
  '<pre id="w" tabindex="0" style="overflow:auto"><div style="width:900px">code</div></pre>',
  '<button id="w" onkeydown="event.preventDefault()">a</button>',
]) {
  test(`keys are left to ${widget}`, async ({ site, page }) => {
    await site.open(
      carousel(
        '',
        items(9, 'div', (n) => (n === 2 ? widget : n)),
      ),
    );
    await page.locator('#w').focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('End');
    await site.sees('1 2 3');
  });
}

test('a key with a modifier, or across the axis, is left to the browser', async ({ site, page }) => {
  await site.open(carousel());
  await site.button('Next').focus();
  for (const key of ['Shift+ArrowRight', 'Control+End', 'ArrowDown']) await page.keyboard.press(key);
  await site.sees('1 2 3');
});

test('scrollable="false" takes the keys away', async ({ site, page }) => {
  await site.open(carousel('data-scrollable="false"', links(9)));
  await page.getByText('link 2').focus();
  await page.keyboard.press('ArrowRight');
  await site.sees('1 2 3');
});

test('of nested carousels only the inner one takes the keys and the focus', async ({ site, page }) => {
  const inner = carousel('id="inner"', links(4));
  await site.open(carousel('data-num-items-visible="1"', `<div>${inner}</div><div data-n="b">b</div>`));
  await page.getByText('link 1').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await site.sees('2 3 4', '#inner');
  await expectFocus(site, 'item 2');
  expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(0);
  await site.run('await f.next()');
  await expectFocus(site, 'item b');
});

test('copies cannot be tabbed to', async ({ site, page }) => {
  await site.open('<button>before</button>' + carousel('data-wrap="loop"', links(2)) + AFTER);
  await site.sees('1 2 1');
  expect(await tabStops(site, page)).toEqual(['Previous', 'Next', 'link 1', 'link 2']);
});

test('controls that are switched on later take their usual places in the tab order', async ({
  site,
  page,
}) => {
  await site.open(carousel());
  await site.run('f.setCarouselProperties({ dots: true, autoScroll: true, autoScrollInterval: 60_000 })');
  for (const name of ['Pause', 'Previous', 'Next', 'Go to page 1']) {
    await page.keyboard.press('Tab');
    await expect(site.button(name)).toBeFocused();
  }
});
