import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { carousel, expect, test } from './support/test.ts';

const OPTIONS = JSON.parse(readFileSync('demo/builder/options.json', 'utf8'));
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
    expect.stringMatching(/div#c.*data-num-items-visible="many".*whole number from 1 to 1000/),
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

const FRAGMENTS = [
  ...'0123456789 .,:;+-{}[]()"“\\#>*',
  'px',
  's',
  'auto',
  'true',
  '600:',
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
