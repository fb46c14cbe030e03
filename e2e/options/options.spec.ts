import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { readFileSync, readdirSync } from 'node:fs';
import { carousel, expect, test } from '../support/test.ts';

const OPTIONS = JSON.parse(readFileSync('apps/builder/options.json', 'utf8'));
const stateOf = (site, key) => site.run(`return f.getCarouselState().${key}`);

test('an attribute is live, the long name wins, and removing both restores the default', async ({ site }) => {
  await site.open(carousel());
  for (const [code, view] of [
    ['c.dataset.freighterNumItemsVisible = 2', '1 2'],
    ['c.dataset.numItemsVisible = 4', '1 2'],
    ['delete c.dataset.freighterNumItemsVisible', '1 2 3 4'],
    ['delete c.dataset.numItemsVisible', '1'],
  ]) {
    await site.edit(`${code}; await nextFrames()`);
    await site.sees(view);
  }
});

test('between script and attribute, the latest write to an option wins', async ({ site }) => {
  await site.open(carousel());
  await site.run(
    'f.setCarouselProperties({ numItemsVisible: 2 }); c.dataset.scrollBy = 2; await nextFrames()',
  );
  await site.sees('1 2');
  await site.edit('c.dataset.numItemsVisible = 3');
  await site.sees('1 2 3');
});

test('a bad value keeps the last good one, and warns once with all that the author needs', async ({
  site,
}) => {
  await site.open(carousel());
  await site.edit(
    `c.dataset.numItemsVisible = 'many'; await nextFrames(); c.dataset.scrollBy = 2; await nextFrames()`,
  );
  await site.sees('1 2 3');
  expect(site.warnings).toEqual([
    expect.stringMatching(/div#c.*data-num-items-visible="many".*a number from 1 to 1000/),
  ]);
});

test('a near miss gets "did you mean", and a blank or a stranger gets nothing', async ({ site }) => {
  await site.open(carousel('data-scrollby="2" data-item-spacing="" data-testid="row"'));
  await site.sees('1 2 3');
  expect(site.warnings).toEqual([expect.stringContaining('Did you mean data-scroll-by?')]);
});

test('rem and easings are read as the browser reads them', async ({ site }) => {
  await site.open(
    `<style>html { font-size: 20px }</style>${carousel('data-item-spacing="“1,5 rem”" data-transition-timing-function="Ease In Out"')}`,
  );
  expect(await stateOf(site, 'itemSpacing')).toBe(30);
  expect(await stateOf(site, 'transitionTimingFunction')).toBe('ease-in-out');
});

const resize = (page, width) => page.setViewportSize({ width, height: 700 });

test('switches, choices and times follow the width, and a snapshot gives the one in force', async ({
  site,
  page,
}) => {
  await site.open(
    carousel(
      'data-dots="true 700:false" data-wrap="loop 700:none" data-transition-duration="0 700:0.1s" data-item-spacing="900:16 600:8"',
    ),
  );
  const state = () => site.run('return { ...f.getCarouselState(), carouselItems: 0, carouselContainer: 0 }');
  expect(await state()).toMatchObject({
    dots: false,
    wrappingMethod: 'none',
    transitionDuration: 100,
    itemSpacing: '600:8 900:16',
  });
  await site.run('f.setCarouselProperties({ ...f.getCarouselState(), scrollBy: 2 })');
  await resize(page, 500);
  await expect(site.button('Go to page 2')).toBeVisible();
  expect(await state()).toMatchObject({
    dots: true,
    wrappingMethod: 'wrap-simple',
    transitionDuration: 0,
    scrollBy: 2,
  });
});

test('a snapshot from another width changes only what was edited', async ({ site, page }) => {
  await site.open(carousel('data-dots="true 700:false" data-buttons="false 700:true"'));
  await site.run('window.saved = f.getCarouselState()');
  await resize(page, 500);
  await expect(site.button('Go to page 2')).toBeVisible();
  await site.run('f.setCarouselProperties({ ...saved, labels: { ...saved.labels, next: "On" } })');
  await expect(site.button('Go to page 2')).toBeVisible();
  await resize(page, 900);
  await expect(site.button('On')).toBeVisible();
});

test('breakpoints from script replace the earlier ones', async ({ site }) => {
  await site.open(carousel('data-item-spacing="1 300:2 600:3"'));
  await site.run('f.setCarouselProperties({ itemSpacing: "4 tablet:5" })');
  expect(await stateOf(site, 'itemSpacing')).toBe('4 tablet:5');
});

test('tablet begins where a media query for 768 px does', async ({ site, page }) => {
  for (const [width, view] of [
    [767, '1'],
    [768, '1 2'],
    [1024, '1 2 3'],
  ]) {
    await resize(page, width);
    await site.open(
      `<div style="width: 360px; height: 200vh">${carousel('data-num-items-visible="1 tablet:2 desktop:3"')}</div>`,
    );
    await site.sees(view);
  }
});

const [READER] = buildSync({
  stdin: {
    contents: ['settings', 'resolve', 'written', 'slips', '../discovery/asking']
      .map((name) => `export * from './${name}.ts';`)
      .join(''),
    resolveDir: 'src/options',
  },
  bundle: true,
  globalName: 'reader',
  write: false,
}).outputFiles;

/** What a container and its rules come to at 500, 800 and 1100 px, in a window as wide as the container. */
async function read(site, key, attributes, ...rules) {
  site.serve('/reader.js', READER.text);
  const templates = rules.map((rule) => `<template ${rule}></template>`).join('');
  await site.open(`${templates}<div id="c" ${attributes}></div>`, {
    head: '<script src="/reader.js" charset="utf-8"></script>',
  });
  return site.edit(`
    const settings = new reader.Settings(c, (use) => use(reader.WORDING));
    settings.rules = [...document.querySelectorAll('template')];
    settings.readPage();
    return [500, 800, 1100].map((width) => reader.resolveOptions(settings.given, { container: width, window: width }).${key})`);
}

const classes = (...modifiers) =>
  `class="freighter ${modifiers.map((modifier) => `freighter--${modifier}`).join(' ')}"`;

test('classes take breakpoints in any order, over whatever is weaker', async ({ site }) => {
  for (const [expected, key, ...markup] of [
    [[1, 2, 4], 'rows', classes('rows-4-from-900', 'rows-2-from-600')],
    [[3, 2, 4], 'rows', classes('rows-4-from-desktop', 'rows-2-from-tablet', 'rows-3')],
    [[5, 2, 2], 'rows', classes('rows-2-from-600px'), 'data-rows="5 900:6"'],
    [[5, 6, 2], 'rows', classes('rows-2-from-900'), 'data-rows="5 600:6"'],
    [[1, 2, 2], 'rows', classes('rows-2-from-600'), classes('rows-6-from-900')],
    [[7, 7, 7], 'rows', `${classes('rows-2-from-600')} data-rows="7"`],
    [[1, 2, 2], 'rows', `data-freighter='{"rows": "600:2"}'`, 'data-rows="5"'],
    [[1.2, 2.5, 2.5], 'numItemsVisible', classes('num-items-visible-1_2', 'num-items-visible-2.5-from-600')],
    [[false, true, false], 'dots', classes('dots-from-700', 'dots-false-from-desktop')],
    [['none', 'wrap-smart', 'wrap-smart'], 'wrappingMethod', classes('wrap-wrap-smart-from-600')],
    [Array(3).fill('.news-from-600'), 'items', classes('items-news-from-600')],
    [[false, true, true], 'center', 'data-centre="tablet:on"'],
  ])
    expect(await read(site, key, ...markup), markup.join()).toEqual(expected);
  expect(site.warnings).toEqual([]);
});

test('on and off by width are read from the attribute, classes and rules', async ({ site }) => {
  for (const [expected, ...markup] of [
    [[true, true, false], 'data-freighter="on 900:off"'],
    [[false, true, true], 'data-freighter=”off tablet:on″'],
    [[true, true, false], `data-freighter="on" ${classes('off-from-900')}`],
    [[true, false, false], classes('off-from-tablet')],
    [[false, true, true], classes('on-from-tablet', 'off')],
    [[true, false, false], 'data-freighter', 'data-freighter="on tablet:off"'],
    [[true, false, true], classes('on-from-900'), classes('off-from-600')],
    [[true, true, true], 'data-freighter="on"', classes('off-from-600')],
    [[true, true, true], `data-freighter="on-sale" ${classes('off-white')}`],
  ]) {
    expect(await read(site, 'isOn', ...markup), markup.join()).toEqual(expected);
    expect(await site.edit('return reader.isSwitchedOff(c)')).toBe(false);
  }
  for (const markup of ['data-freighter="off"', classes('off')]) {
    await read(site, 'isOn', markup);
    expect(await site.edit('return reader.isSwitchedOff(c)')).toBe(true);
  }
  expect(site.warnings).toEqual([]);
});

test('malformed breakpoints warn, and name what was typed', async ({ site }) => {
  for (const [markup, typed] of [
    ['data-freighter="on 900:of"', 'data-freighter="on 900:of"'],
    ['data-freighter="on 900 off"', 'data-freighter="on 900 off"'],
    [classes('off-from-phone'), 'freighter--off-from-phone'],
    [classes('off-900'), 'off-900'],
    [classes('rows-from-600'), 'freighter--rows-from-600'],
    [classes('dots-from-'), 'freighter--dots-from-'],
  ]) {
    expect(await read(site, 'isOn', markup)).toEqual([true, true, true]);
    expect(site.warnings.splice(0)).toEqual([expect.stringContaining(typed)]);
  }
});

test('breakpoints that curly quotes have broken apart are joined again', async ({ site }) => {
  expect(await read(site, 'rows', 'data-rows=”1 600:3 desktop:4″ data-dots=”true”')).toEqual([1, 3, 4]);
  expect(await read(site, 'rows', 'data-rows=”2″ hidden data-dots=”on 600:off”')).toEqual([2, 2, 2]);
  expect(site.warnings).toEqual([]);
});

test('none of our other attributes is taken for a misspelt option', async ({ site }) => {
  const source = readdirSync('src', { recursive: true })
    .filter((file) => /\.(ts|css)$/.test(file) && !file.includes('fallback'))
    .map((file) => readFileSync(`src/${file}`, 'utf8'));
  const ours = new Set(source.join().match(/data-freighter-[a-z]+(-[a-z]+)*/g));
  for (const { name } of OPTIONS) ours.delete(`data-freighter-${name}`);
  await read(site, 'isOn', `data-freighter-current data-freighter-interval="8s" ${[...ours].join(' ')}`);
  expect(site.warnings).toEqual([]);
});

const FRAGMENTS = [
  ...'0123456789 .,:;+-{}[]()"“\\#>*',
  'px',
  's',
  'auto',
  'true',
  '600:',
  'tablet:',
  '__proto__',
  'null',
  'color',
  'next',
  '\u200b',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 6 }),
  fc.json(),
);
/** Long runs are what makes a careless pattern take for ever. */
const LONG_TEXTS = [...' 1("“{;:'].map((character) => `a${character.repeat(50_000)}!`);

test('any text in any attribute gives a valid value or a warning, and never throws', async ({
  site,
  page,
}) => {
  test.slow();
  await site.open(carousel());
  const texts = [...fc.sample(anyText, { seed: 1, numRuns: 30 }), ...LONG_TEXTS];
  const faults = await page.evaluate(
    ([options, samples]) => {
      const container = document.getElementById('c');
      const carousel = Freighter.get(container);
      const faults = [];
      let warnings = 0;
      console.warn = () => warnings++;
      for (const { key, name } of options) {
        for (const [index, text] of [...new Set(samples)].entries()) {
          let isValid = true;
          try {
            carousel.setCarouselProperties({ [key]: text });
          } catch (error) {
            isValid = false;
            if (!(error instanceof RangeError)) faults.push(`${key} threw ${error} for text ${index}`);
          }
          warnings = 0;
          container.setAttribute(`data-${name}`, text);
          const value = carousel.getCarouselState()[key];
          if (!isValid && !warnings) faults.push(`${key} was silent about text ${index}`);
          if (value === undefined || Number.isNaN(value)) faults.push(`${key} is ${value} for text ${index}`);
        }
        container.removeAttribute(`data-${name}`);
      }
      return Freighter.get(container) === carousel ? faults : [...faults, 'the carousel stopped'];
    },
    [OPTIONS.filter(({ key }) => key !== 'load'), texts],
  );
  expect(faults).toEqual([]);
});
