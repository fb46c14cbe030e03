import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { valueAt } from '../../src/options/breakpoints.ts';
import { keyMeant } from '../../src/options/names.ts';
import { parseOption } from '../../src/options/settings.ts';

// What needs a browser (easings, selectors, rem) and the any-string property are in e2e/options.spec.ts.
const parse = (key, text) => parseOption(key, text, key);

const ACCEPTED = [
  [
    'wrappingMethod',
    'wrap-smart',
    ['WRAP_SMART', 'wrap smart', 'wrap–smart', 'wrap—smart', 'wrapSmart', 'smart'],
  ],
  ['wrappingMethod', 'wrap-simple', ['true', 'loop', 'Loop']],
  ['wrappingMethod', 'none', ['false', 'None']],
  ['resizingMethod', 'stretch-scale', ['scale', 'Stretch Scale']],
  ['dots', true, ['', 'true', 'Yes', 'ON', '1', 'dots', 'data-dots']],
  ['dots', false, ['false', 'No', 'off', '0']],
  ['scrollBy', 3, ['3', '3.0', '+3', '03']],
  ['scrollBy', undefined, ['', ' ', '“”']],
  ['itemSpacing', 16, ['16px', '16 px', '16PX']],
  ['itemWidth', 'auto', ['Auto']],
  ['transitionDuration', 500, ['500ms', '0.5s', '0,5s', '.5 s']],
  ['peek', 40, ['', 'true']],
  ['marquee', 60, ['', 'on']],
  ['numItemsVisible', '1 600:2 900:4', ['1 600:2 900:4', '1, 900px: 4, 600 px : 2']],
  [
    'buttonStyles',
    { backgroundColor: '#fff', position: 'top' },
    ['background-color: #fff; position: top;', '{“backgroundColor”: “#fff”, “position”: “top”}'],
  ],
];

const debris = fc.string({ unit: fc.constantFrom(' ', '\u00a0', '\u200b', '\n') });
const quotes = fc.constantFrom(['', ''], ['"', '"'], ['“', '”'], ['„', '“'], ['‘', '’'], ['”', '″']);

for (const [key, value, spellings] of ACCEPTED) {
  test(`${key} reads ${JSON.stringify(value)} however it is typed and whatever an editor leaves`, () => {
    const property = fc.property(
      fc.constantFrom(...spellings),
      debris,
      quotes,
      debris,
      (text, before, [open, close], after) => {
        expect(parse(key, before + open + text + close + after)).toEqual(value);
      },
    );
    fc.assert(property, { seed: 1 });
  });
}

for (const [key, spellings] of Object.entries({
  scrollBy: ['0', '-1', '1.5', 'three', '2px', '1e3', '0x10', 'Infinity'],
  numItemsVisible: ['1001', '1 600:', '1 600:0', '1 wide:2'],
  autoScrollInterval: ['1,500', '5 minutes', '-1', '99999999999'],
  itemWidth: ['0', '50%'],
  wrappingMethod: ['wrap', 'constructor'],
  labels: ['nxet: Weiter', '{"next":', '{"next":{}}'],
})) {
  test(`${key} refuses what is bad or ambiguous, and says what is allowed`, () => {
    for (const text of spellings)
      expect(() => parse(key, text), text).toThrow(`${key}="${text}" is not valid. Use `);
  });
}

test('a breakpoint holds from its width up to the next', () => {
  expect([0, 599.9, 600, 899, 900].map((width) => valueAt('1 600:2 900:4', width))).toEqual([1, 1, 2, 2, 4]);
  expect(valueAt('600:2', 300)).toBeUndefined();
});

test('a near miss of a name is recognised, and other names are not ours', () => {
  const meant = (names) => names.map((name) => keyMeant(name, false));
  expect(meant(['scrollby', 'autoscroll', 'item-spcaing', 'num-item-visible'])).toEqual([
    'scrollBy',
    'autoScroll',
    'itemSpacing',
    'numItemsVisible',
  ]);
  expect(meant(['id', 'item', 'star', 'testid']).filter(Boolean)).toEqual([]);
});
