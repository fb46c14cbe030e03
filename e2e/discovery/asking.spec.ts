import { SCRIPT, carousel, expect, expectNear, items, test } from '../support/test.ts';

const box = (attributes, content = items(9)) => `<div id="c" ${attributes}>${content}</div>`;
const rule = (attributes) => `<template data-freighter-for=".gallery" ${attributes}></template>`;
const PLAIN = '1 2 3 4 5 6 7 8 9';

for (const [way, body, head] of [
  ['attributes', box('data-freighter data-num-items-visible="3" data-item-spacing="30"')],
  ['any word', box('data-freighter="yes please" data-num-items-visible="3" data-item-spacing="30"')],
  ['long names', box('data-freighter data-freighter-num-items-visible="3" data-freighter-item-spacing="30"')],
  ['classes', box('class="freighter freighter--num-items-visible-3 freighter--item-spacing-30"')],
  ['JSON', box(`data-freighter='{"numItemsVisible": 3, "item-spacing": "30px"}'`)],
  ['JSON with curled quotes', box(`data-freighter='{“numItemsVisible”:&nbsp;3, “itemSpacing”: “30″}'`)],
  ['attributes with curled quotes', box('data-freighter data-num-items-visible=”3″ data-item-spacing=“30”')],
  ['a template', box('class="gallery"') + rule('data-num-items-visible="3" data-item-spacing="30"')],
  [
    'two templates',
    rule('data-num-items-visible="3"') + box('class="gallery"') + rule('data-item-spacing="30"'),
  ],
  [
    'the script tag',
    box('class="gallery"'),
    SCRIPT.replace('>', ' data-freighter-for=".gallery" data-num-items-visible="3" data-item-spacing="30">'),
  ],
]) {
  test(`a carousel is asked for by ${way}`, async ({ site }) => {
    await site.open(body, { head });
    const [, second] = await site.sees('1 2 3');
    expectNear(second.left, 310);
    expect(site.warnings).toEqual([]);
  });
}

test('classes carry choices, switches, times and a selector', async ({ site }) => {
  const options = 'wrap-smart dots buttons-false auto-scroll-interval-2s resize-stretch-gap items-i';
  await site.open(box(`class="freighter ${options.replace(/\S+/g, 'freighter--$&')}"`));
  expect(await site.run('return f.getCarouselState()')).toMatchObject({
    wrappingMethod: 'wrap-smart',
    dots: true,
    buttons: false,
    autoScroll: false,
    autoScrollInterval: 2000,
    resizingMethod: 'stretch-gap',
    items: '.i',
  });
});

test('long name beats short name, JSON, class and rule, and each shows when the one above goes', async ({
  site,
}) => {
  await site.open(
    rule('data-num-items-visible="2"') +
      box(`class="gallery freighter--num-items-visible-3" data-freighter='{"numItemsVisible": 4}'
        data-num-items-visible="5" data-freighter-num-items-visible="6"`),
  );
  await site.sees('1 2 3 4 5 6');
  for (const [edit, view] of [
    ['delete c.dataset.freighterNumItemsVisible', '1 2 3 4 5'],
    ['delete c.dataset.numItemsVisible', '1 2 3 4'],
    ['c.dataset.freighter = ""', '1 2 3'],
    ['c.className = "gallery"', '1 2'],
    ['c.className = ""', '1'],
  ]) {
    await site.edit(edit);
    await site.sees(view);
  }
});

test("a blank field is the option's default, silently, even under a rule", async ({ site }) => {
  await site.open(
    rule('data-num-items-visible="3"') + box('class="gallery" data-freighter data-num-items-visible=" "'),
  );
  await site.sees('1');
  expect(site.warnings).toEqual([]);
});

test("what only a rule selects keeps another library's short names to itself", async ({ site }) => {
  await site.open(
    rule('data-num-items-visible="2"') +
      box('class="gallery" data-items="4" data-dots="true" data-autoscroll data-freighter-scroll-by="2"'),
  );
  await site.press('Next');
  await site.sees('3 4');
  expect(await site.run('return f.getCarouselState().dots')).toBe(false);
  expect(site.warnings).toEqual([]);
});

for (const [way, start, change, stop] of [
  ['an attribute', 'c.dataset.freighter = ""', 'c.dataset.numItemsVisible = 2', 'delete c.dataset.freighter'],
  [
    'a class',
    'c.classList.add("freighter")',
    'c.classList.add("freighter--num-items-visible-2")',
    'c.classList.remove("freighter")',
  ],
  [
    'JSON',
    'c.dataset.freighter = "{}"',
    'c.dataset.freighter = JSON.stringify({ numItemsVisible: 2 })',
    'c.dataset.freighter = "false"',
  ],
  [
    'an inserted rule',
    `c.insertAdjacentHTML('afterend', '<template id="added" data-freighter-for="#c"></template>')`,
    'added.dataset.numItemsVisible = 2',
    'added.remove()',
  ],
  [
    "a rule's selector",
    'site.dataset.freighterFor = "#c"',
    'site.className = "freighter--num-items-visible-2"',
    'site.dataset.freighterFor = ".other"',
  ],
  [
    "an ancestor's class in a rule",
    'document.body.className = "shop"',
    'c.dataset.freighterNumItemsVisible = 2',
    'document.body.className = ""',
  ],
]) {
  test(`${way} starts, changes and stops a carousel live`, async ({ site }) => {
    await site.open(`<template id="site" data-freighter-for=".shop > div"></template>${box('')}`);
    for (const [edit, view] of [
      [start, '1'],
      [change, '1 2'],
      [stop, PLAIN],
    ]) {
      await site.edit(edit);
      await site.sees(view);
    }
    await expect(site.button('Next')).toHaveCount(0);
  });
}

test('off wins over a class and a rule, live', async ({ site }) => {
  await site.open(rule('data-num-items-visible="3"') + box('class="gallery freighter" data-freighter="Off"'));
  await site.sees(PLAIN);
  await site.edit('delete c.dataset.freighter');
  await site.sees('1 2 3');
  await site.edit('c.dataset.freighter = "off"');
  await site.sees(PLAIN);
});

test('breakpoints follow the container, not the window', async ({ site }) => {
  await site.open(carousel('data-num-items-visible="1 600:2 900:4"'));
  for (const [width, view] of [
    [599, '1'],
    [600, '1 2'],
    [900, '1 2 3 4'],
  ]) {
    await site.edit(`document.body.style.width = '${width}px'`);
    await site.sees(view);
  }
});

for (const [mistake, body, words] of [
  ['broken JSON', box(`data-freighter='{"dots": tru'`), /#c.*JSON/],
  ['an unknown key in JSON', box(`data-freighter='{"scrolBy": 2}'`), /scrolBy.*Did you mean scrollBy/],
  ['a bad items selector', box('data-freighter data-items="..i"'), /data-items="\.\.i".*selector/],
  ['an ambiguous number', box('data-freighter data-item-spacing="1,500"'), /data-item-spacing="1,500"/],
  ['a near miss', box('data-freighter data-scrollby="2"'), /Did you mean data-scroll-by/],
  ['a near miss in a class', box('class="freighter freighter--scrollby-2"'), /mean freighter--scroll-by/],
  ['a bad value in a class', box('class="freighter freighter--wrap-sideways"'), /sideways.*wrap-smart/],
  [
    'a bad selector in a rule',
    `<template data-freighter-for="[["></template>${rule('')}${box('class="gallery"')}`,
    /data-freighter-for="\[\[".*selector/,
  ],
]) {
  test(`${mistake} warns once, and the carousel runs`, async ({ site }) => {
    await site.open(body);
    await site.sees('1');
    await site.edit('c.append(makeItem(10)); c.setAttribute("data-freighter-transition-duration", 0)');
    await site.press('Next');
    await site.sees('2');
    expect(site.warnings).toEqual([expect.stringMatching(words)]);
  });
}

test('JSON that breaks keeps its last good values', async ({ site }) => {
  await site.open(box(`data-freighter='{"numItemsVisible": 3}'`));
  await site.edit(`c.dataset.freighter = '{"numItemsVisible": 2'`);
  await expect.poll(() => site.warnings).toHaveLength(1);
  await site.sees('1 2 3');
});
