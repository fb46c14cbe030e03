import { readFileSync } from 'node:fs';
import { THEMES } from '../../scripts/wordpress/install.js';
import { RELEASED } from './fixture.ts';
import { expect, test } from './test.ts';

test.use({ theme: 'classic' });

const gallery = (wp) =>
  `[gallery ids="${wp.pictures.map(({ id }) => id)}" columns="3" size="medium" link="none"]`;
const images = (wp) =>
  wp.pictures
    .slice(0, 4)
    .map(({ url }, index) => `<img src="${url}" alt="Boat ${index + 1}" width="1024" height="683" />`);

test('round a classic gallery, it keeps the gallery’s columns', async ({ wp }) => {
  await wp.visit(wp.publish(`Before\n\n[freighter loop]\n${gallery(wp)}\n[/freighter]\n\nAfter`, 'author'));
  await wp.sees('1 2 3');
  await wp.button('Previous').click();
  await wp.sees('8 1 2');
});

for (const [name, write] of Object.entries({
  'on one line': (all) => `[freighter desktop="2"]${all.join('')}[/freighter]`,
  'a line each': (all) => ['[freighter desktop="2"]', ...all, '[/freighter]'].join('\n'),
  'a paragraph each': (all) => ['[freighter desktop="2"]', ...all, '[/freighter]'].join('\n\n'),
  'paragraphs that hold the tags': (all) => `[freighter desktop="2"]${all.join('\n\n')}[/freighter]`,
})) {
  test(`pictures are the items, when written as ${name}`, async ({ wp }) => {
    await wp.visit(wp.publish(`Before\n\n${write(images(wp))}\n\nAfter`, 'author'));
    await wp.sees('1 2');
    await wp.button('Next').click();
    await wp.sees('2 3');
  });
}

test('it takes the panel’s settings, as people type them', async ({ wp, page }) => {
  const words =
    'Loop autoplay=yes seconds="2,5" arrows=”no” dots="1" phone=1 tablet=\'2\' desktop=" 4" phones-only lightbox';
  const given = async (typed) => {
    await wp.visit(wp.publish(`[freighter ${typed}]${gallery(wp)}[/freighter]`));
    return page
      .locator('[data-freighter]')
      .evaluate(({ attributes }) =>
        Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
      );
  };
  expect(await given(`${words} class="wide"`)).toMatchObject({
    class: 'wide',
    ...RELEASED.blocks['every setting'].attributes,
  });
  expect(await given('movement="Fade" design="cards" dots-look=bars arrows-color="navy"')).toMatchObject({
    'data-freighter-fade': 'true',
    'data-freighter-num-items-visible': '1 tablet:2 desktop:3',
    'data-freighter-dots-look': 'bars',
    style: expect.stringMatching(/--freighter-button-color: ?navy/),
  });
});

test('each example in the manual fills its row with sharp pictures, and moves', async ({ wp, page }) => {
  const examples = readFileSync('docs/wordpress.md', 'utf8').match(/^\[freighter[^]*?^\[\/freighter]/gm);
  expect(examples).toHaveLength(2);
  const ids = `ids="${wp.pictures.map(({ id }) => id)}"`;
  const inView = page.locator('[data-freighter-visible] img');
  for (const theme of Object.values(THEMES)) {
    wp.php('switch_theme($input);', theme);
    for (const example of examples) {
      await wp.visit(wp.publish(example.replace(/ids=".*?"/, ids), 'author'));
      await expect.poll(() => inView.count()).toBeGreaterThan(2);
      const row = await page.locator('.gallery').boundingBox();
      const widths = await inView.evaluateAll((all) => all.map(({ width }) => width));
      expect(widths.reduce((sum, width) => sum + width)).toBeGreaterThan(row.width * 0.8);
      await expect(inView.first()).not.toHaveAttribute('src', /150x150/);
      await wp.button('Next').click();
      await expect(inView.and(page.getByAltText('Boat 1'))).toHaveCount(0);
    }
  }
});

test('the lightbox shows the full file, wherever the gallery’s pictures link', async ({ wp, page }) => {
  for (const link of ['', 'link="none"', 'link="file"']) {
    const ids = wp.pictures.map(({ id }) => id);
    await wp.visit(
      wp.publish(`[freighter lightbox][gallery ids="${ids}" size="thumbnail" ${link}][/freighter]`),
    );
    await wp.sees('1 2 3');
    await page.getByAltText('Boat 2').click();
    await expect(page.getByRole('dialog').getByAltText('Boat 2')).toHaveAttribute('src', /boat-2\.jpg$/);
  }
});

test('a mistake is explained, as text, to whoever can edit the post and to nobody else', async ({
  wp,
  page,
}) => {
  const id = wp.publish(
    `[freighter lop desktop="<b>many</b>" class='a" title="b']${gallery(wp)}[/freighter]\n\n[freighter]`,
  );
  expect(await wp.source(id)).not.toContain('Freighter: ');
  await wp.logIn('admin');
  await wp.visit(id);
  await expect(page.locator('.entry-content em')).toContainText([
    '“lop” is not a setting.',
    'desktop cannot be “<b>many</b>”. Use a number from 1 to 1000.',
    'Put the items between [freighter] and [/freighter].',
  ]);
  await expect(page.locator('[data-freighter]')).toHaveAttribute('class', 'a" title="b');
  await expect(page.locator('[data-freighter-visible]').first()).toBeVisible();
});
