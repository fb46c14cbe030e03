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

test('it takes the panel’s settings, as people type them', async ({ wp }) => {
  const words =
    'Loop autoplay=yes seconds="2,5" arrows=”no” dots="1" phone=1 tablet=\'2\' desktop=" 4" phones-only lightbox';
  const source = await wp.source(wp.publish(`[freighter ${words} class="wide"]${gallery(wp)}[/freighter]`));
  const attributes = Object.entries(RELEASED.blocks['every setting'].attributes);
  expect(source).toContain(
    `<div class="wide" ${attributes.map(([name, value]) => `${name}="${value}"`).join(' ')}>`,
  );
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
