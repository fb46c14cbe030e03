import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { formatBreakpoints } from '../../src/options/breakpoint-text.ts';
import { isBreakpoints, valueAt } from '../../src/options/breakpoints.ts';
import { keyMeant } from '../../src/options/slips.ts';
import { parseOption } from '../../src/options/parse.ts';
import { sameOptions } from '../../src/options/compare.ts';
import { dependsOnWidth, resolveOptions } from '../../src/options/resolve.ts';

// What needs a browser (easings, selectors, rem) and the any-string property are in e2e/options.spec.ts.
function parse(key, text) {
  const value = parseOption(key, text, key);
  return isBreakpoints(value) ? formatBreakpoints(value) : value;
}
const givenBy = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, parseOption(key, text, key)]));
const resolved = (texts, container = 0, window = 0) => resolveOptions(givenBy(texts), { container, window });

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
  ['numItemsVisible', 1.5, ['1.5', '1,5', '1,50']],
  ['numItemsVisible', '1.2 tablet:2.5 desktop:4', ['1,2 Tablet:2,5; DESKTOP: 4']],
  ['dots', 'true 700:false', ['on 700:off', 'dots 700px:no', '1 700:0']],
  ['wrappingMethod', 'wrap-smart 700:wrap-simple', ['wrap smart 700:loop', 'smart, 700 : Wrap Simple']],
  ['transitionDuration', '500 600:1000', ['500 ms 600:1 s', '0,5s 600:1s']],
  ['marquee', '60 900:0', ['true 900:false']],
  ['resizingMethod', 'page', ['Page']],
  ['buttonPlace', 'below tablet:outside', ['Below tablet:Outside']],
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
  numItemsVisible: [
    '1001',
    '1 600:',
    '1 600:0',
    '1 wide:2',
    '0.5',
    '1,500',
    '1 600:2 900',
    '1 600: 900:4',
    ':2',
    '1 constructor:2',
  ],
  dots: ['true 700:', 'true 700:maybe', 'true 700'],
  rows: ['0', '1.5', '101', 'abc'],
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

const countAt = (text, container, window = 0) =>
  valueAt(parseOption('scrollBy', text, ''), { container, window });

test('a breakpoint holds from its width up to the next', () => {
  expect([0, 599.9, 600, 899, 900].map((width) => countAt('1 600:2 900:4', width))).toEqual([1, 1, 2, 2, 4]);
  expect(countAt('600:2', 300)).toBeUndefined();
});

test('widths in px may come in any order', () => {
  expect([500, 700, 1000].map((width) => countAt('1 900:4 600:2', width))).toEqual([1, 2, 4]);
});

test('tablet and desktop mean the window, and the last entry that applies wins', () => {
  expect([767, 768, 1023, 1024].map((window) => countAt('1 tablet:2 desktop:4', 2000, window))).toEqual([
    1, 2, 2, 4,
  ]);
  expect(countAt('1 600:3 tablet:2', 700, 800)).toBe(2);
  expect(countAt('1 tablet:2 600:3', 700, 800)).toBe(3);
});

test('breakpoints that are written out read back as the same', () => {
  const step = fc.tuple(
    fc.constantFrom(0, 300, 600, 900, 'tablet', 'desktop'),
    fc.integer({ min: 1, max: 9 }),
  );
  const property = fc.property(fc.array(step, { minLength: 1 }), (steps) => {
    const text = steps.map((pair) => pair.join(':')).join(' ');
    expect(givenBy({ scrollBy: parse('scrollBy', text) })).toEqual(givenBy({ scrollBy: text }));
  });
  fc.assert(property, { seed: 1 });
});

test('free text is never taken for breakpoints', () => {
  expect(dependsOnWidth(givenBy({ load: 'a 600:b', labels: 'next: 600:2', dots: 'true' }))).toBe(false);
  expect(dependsOnWidth(givenBy({ dots: 'tablet:true' }))).toBe(true);
});

test('page sizing has its own defaults, at the widths where it is in force', () => {
  const texts = { resizingMethod: 'stretch 600:page' };
  expect(resolved(texts, 500)).toMatchObject({ itemHeight: 150, clip: true, buttonPlace: 'over' });
  expect(resolved(texts, 600)).toMatchObject({ itemHeight: 'auto', clip: false, buttonPlace: 'auto' });
  expect(resolved({ ...texts, clip: 'true' }, 600).clip).toBe(true);
});

test('an option counts as given only at the widths where it is set', () => {
  const texts = { itemHeight: '600:150', dots: 'false' };
  expect([...resolved(texts, 500).isGiven]).toEqual(['dots']);
  expect([...resolved(texts, 600).isGiven]).toEqual(['itemHeight', 'dots']);
});

test('options are the same until a value, or whether it is given, differs', () => {
  const texts = { labels: 'next: On', buttonStyles: 'color: red', itemSpacing: '600:0', isOn: 'on 900:off' };
  const isSameAsNarrow = (changes, width) =>
    sameOptions(resolved(texts), resolved({ ...texts, ...changes }, width));
  expect(isSameAsNarrow({}, 599)).toBe(true);
  expect(isSameAsNarrow({}, 600)).toBe(false);
  for (const changes of [{ labels: 'next: Go' }, { buttonStyles: 'color: red; top: 0' }, { isOn: 'off' }])
    expect(isSameAsNarrow(changes, 0)).toBe(false);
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
