import { BLOCKS, block, group, on } from './blocks.ts';
import { RELEASED, UNREADABLE } from './fixture.ts';
import { expect, test } from './test.ts';

const render = (wp, contents) => wp.php('return array_map("do_blocks", $input);', contents);

/** The options in some HTML. A picture's `data-freighter-full` is none. */
const ourAttributes = (html) =>
  Object.fromEntries(
    [...html.matchAll(/ (data-freighter(?!-full)[\w-]*)="(.*?)"/g)].map(([, ...pair]) => pair),
  );

test('what the first release stored in a block means what it did', ({ wp }) => {
  const cases = Object.entries(RELEASED.blocks);
  for (const { title, markup } of BLOCKS) {
    const rendered = render(
      wp,
      cases.map(([, { stored }]) => markup({ freighter: stored }, wp.pictures)),
    );
    for (const [index, [name, { attributes }]] of cases.entries())
      expect(ourAttributes(rendered[index]), `${title}: ${name}`).toEqual(attributes);
  }
});

test('what the first release stored for the site means what it did', async ({ wp }) => {
  const { stored, attributes } = RELEASED.site;
  wp.setOption(stored);
  const rules = (await wp.source(wp.publish('Nothing here.'))).match(/<template data-freighter-for.*?>/g);
  expect(rules.map(ourAttributes)).toEqual(
    stored.selectors.split('\n').map((selector) => ({
      'data-freighter-for': expect.stringContaining(`:is(${selector})`),
      ...attributes,
    })),
  );
});

test('colours join the block’s own style', ({ wp }) => {
  const colored = on({ arrowsColor: '#fff', dotsColor: 'red' });
  const rendered = render(
    wp,
    ['', ` title='a style="b' style="color:blue"`].map((own) =>
      block('columns', colored, `<div${own}><p style="color:green">A</p></div>`),
    ),
  );
  expect(rendered.map((html) => html.match(/ style="[^"']*"/g))).toEqual([
    [' style="--freighter-button-color:#fff;"', ' style="color:green"'],
    [' style="--freighter-button-color:#fff;color:blue"', ' style="color:green"'],
  ]);
});

test('a damaged attribute gives the plain block', ({ wp }) => {
  const [plain, ...damaged] = render(
    wp,
    [undefined, ...Object.values(UNREADABLE)].map((freighter) => group({ freighter })),
  );
  for (const [index, name] of Object.keys(UNREADABLE).entries()) expect(damaged[index], name).toBe(plain);
});

test('a damaged site option leaves pages as they are', async ({ wp }) => {
  const id = wp.publish(group(on()));
  for (const stored of ['text', { selectors: ['.a'], everyPage: 'no', shop: 'all', carousel: 5 }]) {
    wp.setOption(stored);
    const source = await wp.source(id);
    expect(source).toContain('freighter.js');
    expect(source).not.toContain('data-freighter-for');
  }
});

test('only the outer tag of one of the five blocks changes', ({ wp }) => {
  const html =
    '<!-- <b> --><section title="a > b, $1 \\1" class="wp-block-group"><p>&lt;div&gt; $0</p></section>';
  const [plain, marked, other, empty] = render(wp, [
    block('group', {}, html),
    block('group', on(), html),
    block('quote', on(), '<blockquote>Words</blockquote>'),
    block('group', on(), 'Only words'),
  ]);
  expect(marked).toContain('<section data-freighter="on"');
  expect(marked.replace(' data-freighter="on" data-freighter-resize="page"', '')).toBe(plain);
  expect(other + empty).not.toContain('freighter');
});
