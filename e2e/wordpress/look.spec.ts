import { pairwise } from '../support/pairwise.ts';
import { BLOCKS, block, columns, cover, gallery, group, groupOf, on, paragraph, query } from './blocks.ts';
import { expect, test } from './test.ts';

const PHONE = { width: 375, height: 900 };
const TABLET = { width: 800, height: 900 };
const DESKTOP = { width: 1280, height: 900 };

/** Each item's place and width, and whether it stands in the first row. */
const measure = (items) =>
  items.evaluateAll((all) =>
    all.map((item) => {
      const { left, top, width } = item.getBoundingClientRect();
      return { left, top: top + scrollY, width, isFirstRow: top < all[0].getBoundingClientRect().bottom - 1 };
    }),
  );

const numbersFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index).join(' ');

const spill = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

const painted = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

const THEMES = ['block', 'classic'];
const CASES = pairwise(THEMES, BLOCKS, [DESKTOP, PHONE]);

for (const theme of THEMES) {
  const cases = CASES.filter(([each]) => each === theme);

  test.describe(`on a ${theme} theme`, () => {
    test.use({ theme });

    for (const [, { title, markup, root, items }, size] of cases) {
      test(`${title} looks as its first row did at ${size.width} px, and moves`, async ({ wp, page }) => {
        const [plain, carousel] = [{}, on()].map((attributes) => wp.publish(markup(attributes, wp.pictures)));
        const all = page.locator(`.entry-content > ${root} ${items}`);
        await page.setViewportSize(size);
        await wp.visit(plain);
        await page.evaluate(() => document.fonts.ready);
        const before = await measure(all);
        const row = before.filter(({ isFirstRow }) => isFirstRow);

        await wp.visit(carousel);
        await page.evaluate(() => window.Freighter.ready.then(() => {}));
        await page.evaluate(() => document.fonts.ready);
        const after = await measure(all);
        for (const [index, box] of row.entries())
          for (const side of ['left', 'top', 'width'])
            expect(Math.abs(after[index][side] - box[side]), `${side} at ${size.width} px`).toBeLessThan(1.5);
        expect(await spill(page)).toBe(0);

        if (row.length === before.length) {
          await expect(wp.button('Next')).toHaveCount(0);
        } else {
          await wp.sees(numbersFrom(1, row.length));
          await wp.button('Next').click();
          await wp.sees(numbersFrom(2, row.length));
        }
      });
    }

    test('Covers are equally high, and listed posts have a gap', async ({ wp, page }) => {
      const covers = groupOf(
        [150, 260, 200].map((height, index) => cover(index + 1, height)).join(''),
        on({ desktop: 2 }),
      );
      await wp.visit(wp.publish(covers + query({ ...on({ desktop: 2 }), displayLayout: undefined })));
      await wp.sees('1 2', '.entry-content .wp-block-query');
      expect((await page.locator('.wp-block-cover').first().boundingBox()).height).toBe(260);
      const [first, second] = await measure(page.locator('.entry-content .wp-block-post'));
      expect(second.left - first.left - first.width).toBeGreaterThan(15);
      expect(second.top).toBeCloseTo(first.top, 0);
    });

    test('what follows a carousel is first painted where it will stay', async ({ wp, page }) => {
      // A slow script holds the parser, so that the browser paints a page that is not finished.
      const slow = paragraph('After') + block('html', {}, '<script src="/slow.js"></script>');
      const after = page.getByText('After', { exact: true });
      const distance = async () =>
        (await after.boundingBox()).y - (await page.locator('[data-freighter]').boundingBox()).y;
      for (const [, { title, markup }, size] of cases) {
        const id = wp.publish(markup(on({ dots: true }), wp.pictures) + slow);
        await page.setViewportSize(size);
        const request = new Promise((hold) => page.route('**/slow.js', hold, { times: 1 }));
        await page.goto(`${wp.url}/?p=${id}`, { waitUntil: 'commit' });
        const held = await request;
        await after.waitFor();
        await painted(page);
        const early = await distance();
        await held.fulfill({ contentType: 'text/javascript', body: '' });
        await page.waitForLoadState();
        await page.evaluate(() => window.Freighter.ready.then(() => {}));
        await painted(page);
        expect.soft(Math.abs((await distance()) - early), `${title} at ${size.width} px`).toBeLessThan(1.5);
      }
    });
  });
}

test('the counts follow the window, and an empty box keeps the block’s own', async ({ wp, page }) => {
  for (const [settings, counts] of [
    [{ phone: 1, tablet: 2, desktop: 4 }, [1, 2, 4]],
    [{ phone: 1 }, [1, 3, 3]],
    [{ tablet: 4 }, [2, 4, 3]],
  ]) {
    await wp.visit(wp.publish(gallery(wp.pictures, on(settings))));
    for (const [index, size] of [PHONE, TABLET, DESKTOP].entries()) {
      await page.setViewportSize(size);
      await wp.sees(numbersFrom(1, counts[index]));
    }
  }
});

test('Columns that all fit move once fewer are in view', async ({ wp }) => {
  await wp.visit(wp.publish(columns(on({ desktop: 2 }))));
  await wp.sees('1 2');
  await wp.button('Next').click();
  await wp.sees('2 3');
});

test('with Phones only, a wider window has the grid', async ({ wp, page }) => {
  await wp.visit(wp.publish(gallery(wp.pictures, on({ phonesOnly: true }))));
  const boxes = await measure(page.locator('.wp-block-gallery .wp-block-image'));
  expect(boxes.filter(({ isFirstRow }) => !isFirstRow)).toHaveLength(5);
  await expect(wp.button('Next')).toHaveCount(0);
  await page.setViewportSize(PHONE);
  await wp.sees('1 2');
  await expect(wp.button('Next')).toBeVisible();
});

test('Loop, Dots and Lightbox do as they say', async ({ wp, page }) => {
  await wp.visit(wp.publish(gallery(wp.pictures, on({ loop: true, dots: true, lightbox: true }))));
  await wp.button('Previous').click();
  await wp.sees('8 1 2');
  await wp.button('Go to page 2').click();
  await wp.sees('2 3 4');
  await page.getByAltText('Boat 3').click();
  await expect(page.getByRole('dialog').getByAltText('Boat 3')).toBeVisible();
});

test('Autoplay moves it with no arrows, and can be paused', async ({ wp }) => {
  await wp.visit(wp.publish(group(on({ autoplay: true, seconds: 1, arrows: false, desktop: 4 }))));
  await wp.sees('2 3 4 5');
  await expect(wp.button('Next')).toHaveCount(0);
  await expect(wp.button('Pause')).toBeVisible();
});

test('a Query Loop’s pager turns to the first item of the next page, with or without a reload', async ({
  wp,
  page,
}) => {
  for (const enhancedPagination of [false, true]) {
    await wp.visit(wp.publish(query({ ...on({ desktop: 1 }), enhancedPagination })));
    await wp.button('Next').click();
    await wp.sees('2');
    await page.getByRole('link', { name: 'Next Page' }).click();
    await wp.sees('7');
    await wp.button('Next').click();
    await wp.sees('8');
  }
});

test('a Gallery in a Group or a shortcode that is a carousel too has one, with its own settings', async ({
  wp,
}) => {
  const inner = gallery(wp.pictures, on({ desktop: 2 }));
  for (const content of [groupOf(inner, on()), `[freighter]${inner}[/freighter]`]) {
    await wp.visit(wp.publish(content));
    await wp.sees('1 2');
    await wp.button('Next').click();
    await wp.sees('2 3');
    expect(wp.faults.splice(0)).toEqual([expect.stringContaining('Freighter:')]);
  }
});

test('the lightbox stands in for a link to an attachment page, and for no other', async ({ wp, page }) => {
  const [first] = wp.pictures;
  const linked = gallery(wp.pictures, on({ lightbox: true }))
    .replace(/<img [^>]*Boat 1[^>]*>/, `<a href="${wp.url}/?attachment_id=${first.id}">$&</a>`)
    .replace(/<img [^>]*Boat 2[^>]*>/, `<a href="${wp.url}/?cat=2">$&</a>`);
  await wp.visit(wp.publish(linked));
  await wp.sees('1 2 3');
  await page.getByAltText('Boat 1').click();
  await expect(page.getByRole('dialog').getByAltText('Boat 1')).toHaveAttribute('src', /boat-1\.jpg$/);
  await wp.button('Close').click();
  await page.getByRole('link', { name: 'Boat 2' }).click();
  await expect(page).toHaveURL(/cat=2/);
});
