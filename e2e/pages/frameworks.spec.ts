import { buildSync } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { List } from '../../fixtures/frameworks/react-list.js';
import { SCRIPT, expect, pageOf, test } from '../support/test.ts';

const HTMX = `${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>`;
const TURBO = `${SCRIPT}<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`;
const MORPH = '<meta name="turbo-refresh-method" content="morph">';
const FIRST = { names: [...'abcde'], visible: 2 };

const bundles = {};
/** Opens a page with a framework's development build, which says when the DOM is not as it expects. */
function openWith(site, name, body) {
  bundles[name] ??= buildSync({
    entryPoints: [`fixtures/frameworks/${name}.js`],
    bundle: true,
    write: false,
  }).outputFiles[0].text;
  site.serve('/app.js', bundles[name]);
  return site.open(`${body}<script src="/app.js"></script>`);
}

function complaintsOf(page) {
  const complaints = [];
  page.on('console', (message) => {
    const isComplaint = /^(error|warn)/.test(message.type()) && !/404|Feature flags/.test(message.text());
    if (isComplaint) complaints.push(message.text());
  });
  return complaints;
}

const itemTag = (tag) => (tag === 'ul' ? 'li' : 'div');
const container = (tag, attributes, content) =>
  `<${tag} id="c" data-freighter data-transition-duration="40" ${attributes}>${content}</${tag}>`;
const entry = (tag, name) => `<${itemTag(tag)} class="i" id="item-${name}">${name}</${itemTag(tag)}>`;
const served = ({ tag, names, visible }) =>
  `<main id="main">${container(tag, `data-num-items-visible="${visible}"`, names.map((name) => entry(tag, name)).join(''))}<p>After</p></main>`;

const inBrowser = (name, template) => ({
  keepsPlace: true,
  async open(site, state) {
    await openWith(site, name, `<main x-data>${template(state.tag)}</main>`);
    await site.run('await nextFrames()');
    await this.render(site, state);
  },
  render: (site, state) => site.edit(`render(${JSON.stringify(state)})`),
});

const htmx = (swap) => ({
  keepsPlace: swap === 'outerMorph',
  open: (site, state) => site.open(served(state), { head: HTMX }),
  render(site, state) {
    site.serve('/list', served(state));
    return site.edit(`await htmx.ajax('GET', '/list', { target: '#main', swap: '${swap}' })`);
  },
});

const FRAMEWORKS = {
  React: inBrowser('react', () => ''),
  Vue: inBrowser('vue', (tag) =>
    container(
      tag,
      ':data-num-items-visible="visible"',
      `<${itemTag(tag)} v-for="(name, index) in names" :key="name" class="i" :style="'opacity:' + (index ? 0.9 : 1)">{{ name }}</${itemTag(tag)}>`,
    ),
  ),
  Alpine: inBrowser('alpine', (tag) =>
    container(
      tag,
      ':data-num-items-visible="$store.list.visible"',
      `<template x-for="name in $store.list.names" :key="name"><${itemTag(tag)} class="i" x-text="name"></${itemTag(tag)}></template>`,
    ),
  ),
  'htmx, replacing,': htmx('outerHTML'),
  'htmx, morphing,': htmx('outerMorph'),
  'Turbo, morphing the page,': {
    keepsPlace: true,
    open: (site, state) => site.open(served(state), { head: TURBO + MORPH }),
    render(site, state) {
      site.serve('/page.html', pageOf(served(state), TURBO + MORPH));
      return site.edit(`await new Promise((loaded) => {
        addEventListener('turbo:load', () => loaded());
        Turbo.visit(location.href, { action: 'replace' });
      })`);
    },
  },
};

for (const tag of ['div', 'ul']) {
  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    test(`${name} adds, removes, reorders and changes an option on a ${tag}`, async ({ site, page }) => {
      const complaints = complaintsOf(page);
      await framework.open(site, { tag, ...FIRST });
      await site.sees('a b');
      await site.press('Next');
      await site.sees('b c');
      for (const [names, visible, kept, afresh] of [
        ['zabxcde', 2, 'b x', 'z a'],
        ['abde', 2, 'b d', 'a b'],
        ['dbea', 2, 'b e', 'd b'],
        ['dbea', 3, 'b e a', 'd b e'],
      ]) {
        await framework.render(site, { tag, names: [...names], visible });
        await site.sees(framework.keepsPlace ? kept : afresh);
        await expect(page.locator('#c .i')).toHaveText([...names]);
      }
      await expect(page.getByRole('button', { name: 'Next' })).toHaveCount(1);
      await site.press(framework.keepsPlace ? 'Previous' : 'Next');
      await site.sees(framework.keepsPlace ? 'd b e' : 'b e a');
      await expect(page.locator('#c .i[data-freighter-visible]:not([inert])')).toHaveCount(3);
      await site.expectAccessible();
      expect(complaints).toEqual([]);
    });
  }

  test(`React hydrates a ${tag} that is off until it has mounted`, async ({ site, page }) => {
    const complaints = complaintsOf(page);
    const state = { tag, ...FIRST, waits: true };
    await openWith(site, 'react', `<main>${renderToString(createElement(List, state))}</main>`);
    await site.edit(`window.fromServer = c; hydrate(${JSON.stringify(state)})`);
    await site.sees('a b');
    await site.press('Next');
    await site.sees('b c');
    expect(await site.edit('return c === fromServer')).toBe(true);
    expect(complaints).toEqual([]);
  });

  test(`React complains of a ${tag} that started before hydration, and the carousel goes on`, async ({
    site,
    page,
  }) => {
    const complaints = complaintsOf(page);
    const state = { tag, ...FIRST };
    await openWith(site, 'react', `<main>${renderToString(createElement(List, state))}</main>`);
    await site.sees('a b');
    await site.edit(`
      window.fromServer = c;
      hydrate(${JSON.stringify(state)});`);
    await expect.poll(() => complaints).toEqual([expect.stringMatching(/hydrat/i)]);
    await site.press('Next');
    await site.sees('b c');
    expect(await site.edit('return c === fromServer'), 'React rebuilds only a list').toBe(tag === 'div');
  });

  test(`Turbo streams edit a ${tag} in place`, async ({ site }) => {
    await site.open(served({ tag, ...FIRST }), { head: TURBO });
    await site.press('Next');
    for (const [action, target, name, view] of [
      ['prepend', 'c', 'z', 'b c'],
      ['after', 'item-b', 'x', 'b x'],
      ['remove', 'item-b', '', 'x c'],
      ['replace', 'item-c', 'y', 'x y'],
    ]) {
      await site.edit(
        `Turbo.renderStreamMessage('<turbo-stream action="${action}" target="${target}"><template>${entry(tag, name)}</template></turbo-stream>')`,
      );
      await site.sees(view);
    }
  });

  for (const [option, view, next] of [
    ['', 'a b', 'b c'],
    ['data-persist', 'b c', 'c d'],
  ]) {
    test(`Turbo restores a snapshot of a running ${tag} ${option}`, async ({ site, page }) => {
      site.serve('/away.html', pageOf('<h1>Away</h1>', TURBO));
      const body = served({ tag, ...FIRST }).replace('id="c"', `id="c" ${option}`);
      await site.open(`${body}<a href="/away.html">Leave</a>`, { head: TURBO });
      await site.press('Next');
      await site.sees('b c');
      await page.getByText('Leave').click();
      await expect(page.locator('h1')).toBeVisible();
      await site.edit('await nextFrames(); history.back()');
      await site.sees(view);
      await expect(page.getByRole('button', { name: 'Next' })).toHaveCount(1);
      await site.press('Next');
      await site.sees(next);
      expect(site.requests.filter((path) => path === '/page.html')).toHaveLength(1);
    });
  }
}

for (const name of ['React', 'Vue', 'Alpine', 'htmx, morphing,', 'Turbo, morphing the page,']) {
  test(`${name} edits a list that is so short that copies fill it`, async ({ site, page }) => {
    const framework = FRAMEWORKS[name];
    const rule = '<template data-freighter-for="#c" data-wrap="wrap-simple"></template>';
    await framework.open(site, { tag: 'ul', names: ['a', 'b'], visible: 3 });
    await site.edit(`document.documentElement.insertAdjacentHTML('beforeend', '${rule}')`);
    await site.sees('a b a');
    for (const [names, view] of [
      ['a', 'a a a'],
      ['ac', 'a c a'],
      ['acde', 'a c d'],
    ]) {
      await framework.render(site, { tag: 'ul', names: [...names], visible: 3 });
      await site.sees(view);
    }
    await expect(page.locator('#c .i')).toHaveText([...'acde']);
  });
}

test('data-persist keeps the position when htmx replaces the carousel', async ({ site }) => {
  const body = served({ tag: 'div', ...FIRST }).replace('id="c"', 'id="c" data-persist');
  site.serve('/list', body.replace('>c<', '>new<'));
  await site.open(body, { head: HTMX });
  await site.press('Next');
  await site.sees('b c');
  await site.edit(`await htmx.ajax('GET', '/list', { target: '#main', swap: 'outerHTML' })`);
  await site.sees('b new');
});
