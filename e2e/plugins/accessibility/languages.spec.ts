import { picture } from '../../support/access.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const LITE = '<script src="/dist/freighter.lite.min.js"></script>';
const views = (tag = 'div') => items(4, tag, (n) => picture(`View ${n}`));

/** The language that a screen reader would speak an element in. */
const voiceOf = (locator) =>
  locator.evaluate((element) => {
    let around = element;
    while (!around.closest('[lang]')) around = around.getRootNode().host;
    return around.closest('[lang]').lang;
  });

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`${tag}: labels follow the nearest lang, live`, async ({ site, page }) => {
    const controls = 'data-dots data-auto-scroll data-auto-scroll-interval="60s"';
    await site.open(`<main lang="de-AT">${carousel(controls, items(9, itemTag), tag)}</main>`);
    for (const [change, voice, names] of [
      ['', 'de-AT', ['Weiter', 'Pause', 'Zu Seite 2']],
      ['c.parentNode.lang = "fr"', 'fr', ['Suivant']],
      ['c.lang = "de"', 'de', ['Weiter', 'Zu Seite 2']],
      ['c.lang = "fi"', 'en', ['Next', 'Pause', 'Go to page 2']],
      ['c.lang = "{not a tag"', 'en', ['Next']],
      ['c.lang = "en-GB"', 'en-GB', ['Next']],
    ]) {
      await site.edit(change);
      for (const name of names) await expect.poll(() => voiceOf(site.button(name))).toBe(voice);
    }
    await site.edit('c.lang = "de"');
    await site.press('Weiter');
    await expect(page.locator('[aria-live]')).toHaveText('2–4 von 9');
  });
}

test("the author's labels win, and are taken to be in the page's language", async ({ site }) => {
  await site.open(carousel('lang="de" data-labels="next: Vor"'));
  await expect(site.button('Vor')).toBeVisible();
  await expect(site.button('Zurück')).toBeVisible();
  await site.edit('c.lang = "fi"');
  expect(await voiceOf(site.button('Previous'))).toBe('en');
  expect(await voiceOf(site.button('Vor'))).toBe('fi');
});

test('the lite file speaks English, and marks it so', async ({ site, page }) => {
  await site.open(carousel('lang="de" data-num-items-visible="1"', views()), { head: LITE });
  expect(await voiceOf(site.button('Next'))).toBe('en');
  await site.press('Next');
  expect(await voiceOf(page.locator('[aria-live]'))).toBe('en');
  expect(await voiceOf(page.getByText('View 2,'))).toBe('de');
  expect(site.warnings).toEqual([]);
});

for (const [lang, voice, close, next, counter] of [
  ['de', 'de', 'Schließen', 'Weiter', '3 von 4'],
  ['fi', 'en', 'Close', 'Next', '3 of 4'],
]) {
  test(`the lightbox of a carousel in "${lang}" keeps its language`, async ({ site, page }) => {
    await site.open(carousel(`lang="${lang}" data-lightbox`, views()));
    await page.getByAltText('View 2').click();
    const dialog = page.getByRole('dialog');
    await expect(dialog).toHaveAttribute('lang', lang);
    await dialog.getByRole('button', { name: next }).click();
    await expect(dialog.locator('[aria-live]')).toHaveText(`View 3, ${counter}`);
    for (const ours of [
      site.button(close),
      dialog.locator('[part=freighter-counter]'),
      dialog.locator('[aria-live]'),
    ])
      expect(await voiceOf(ours)).toBe(voice);
    expect(await voiceOf(dialog.getByText('View 3,').last())).toBe(lang);
  });
}
