import { SCRIPT, carousel, expect, items, test } from '../../support/test.ts';

const panels = (names, tag = 'div') =>
  [...names].map((name) => `<${tag} class="i">${name}</${tag}>`).join('');
const TEMPLATE = '<template><div class="i" data-field="name"></div></template>';
const HTML = { 'content-type': 'text/html' };
const head = `${SCRIPT}<script>
  window.events = [];
  for (const name of ['load', 'error']) addEventListener('freighter:' + name, (event) => events.push([name, event.detail]));
</script>`;

/** A route that answers only when the test says so. */
function slowRoute(site, path) {
  const route = { isClosed: false };
  route.asked = new Promise((resolve) =>
    site.serve(path, (_, response) => resolve(response.on('close', () => (route.isClosed = true)))),
  );
  route.answer = async (body, headers = HTML) => void (await route.asked).writeHead(200, headers).end(body);
  return route;
}

async function expectFailure(site, page, cause) {
  await expect(page.getByRole('alert')).toContainText('Could not load the items.');
  await expect(site.button('Retry')).toBeVisible();
  await expect(page.locator('#c')).not.toHaveAttribute('aria-busy');
  await site.sees('1 2 3');
  expect(await site.run('return events')).toEqual([
    ['error', expect.objectContaining({ message: expect.stringMatching(cause) })],
  ]);
  await expect.poll(() => site.warnings).toEqual([expect.stringMatching(cause)]);
}

test('panels come from the attribute, from script and from a control', async ({ site }) => {
  for (const names of ['abcd', 'efgh', 'ijkl', 'mnop']) site.serve(`/${names}.html`, panels(names));
  await site.open(
    `${carousel('data-load="abcd.html"')}<a href="/" data-freighter-fetch="mnop.html" role="button">More</a>`,
    { head },
  );
  await site.sees('a b c');
  await site.press('Next');
  await site.edit(`c.dataset.load = 'efgh.html'`);
  await site.sees('e f g');
  expect(await site.run(`await f.load('ijkl.html'); return view(c)`)).toBe('i j k');
  await site.press('More');
  await site.sees('m n o');
  expect(await site.run('return [c.children.length, events.length, events[0]]')).toEqual([
    4,
    4,
    ['load', { url: 'abcd.html', total: 4 }],
  ]);
});

for (const [name, container, wrap] of [
  ['list items into a list', carousel('', items(3, 'li'), 'ul'), (names) => panels(names, 'li')],
  [
    'list items into a wrapped list',
    carousel('', `<ul>${items(3, 'li')}</ul>`),
    (names) => panels(names, 'li'),
  ],
  ['a whole page', carousel(), (names) => `<!doctype html><title>More</title><body>${panels(names)}`],
  ['a whole list', carousel(), (names) => `<ul>${panels(names, 'li')}</ul>`],
  [
    'panels that data-items names',
    carousel('data-items=".i"'),
    (names) => `<section>${panels(names)}</section>`,
  ],
  [
    'panels with a hidden one and a style',
    carousel(),
    (names) => `${panels(names)}<div hidden>x</div><style></style>`,
  ],
  ['panels with a caption', carousel(), (names) => `${panels(names)}<p data-freighter-ignore>Caption</p>`],
  ['panels with a template', carousel(), (names) => `${panels(names)}<template><p></p></template>`],
]) {
  test(`loading ${name} twice leaves nothing of the first`, async ({ site }) => {
    site.serve('/first.html', wrap('abcd'));
    site.serve('/second.html', wrap('efgh'));
    await site.open(container);
    const sizeAfter = (url) => site.run(`await f.load('${url}'); return c.querySelectorAll('*').length`);
    const size = await sizeAfter('first.html');
    await site.sees('a b c');
    const sizeAgain = await sizeAfter('second.html');
    await site.sees('e f g');
    expect(sizeAgain).toBe(size);
  });
}

test("placeholders stay, busy and with a spinner, until the first view's images have loaded or failed", async ({
  site,
  page,
}) => {
  const [reply, picture] = [slowRoute(site, '/more.html'), slowRoute(site, '/slow.svg')];
  slowRoute(site, '/far.svg');
  await site.open(`<main>${carousel('data-load="/more.html"')}</main>`);
  await expect(page.locator('#c')).toHaveAttribute('aria-busy', 'true');
  await expect(page.getByRole('status')).toHaveText('Loading');
  await site.expectAccessible();
  await reply.answer(
    items(4, 'div', (n) => `<img alt="" src="/${['slow', 'missing', 'slow', 'far'][n - 1]}.svg">`),
  );
  await picture.asked;
  expect(await site.run('return [c.children.length, c.ariaBusy]')).toEqual([9, 'true']);
  await picture.answer('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', {
    'content-type': 'image/svg+xml',
  });
  await expect(page.locator('#c img')).toHaveCount(4);
  await expect(page.locator('#c')).not.toHaveAttribute('aria-busy');
  await expect(page.getByRole('status')).toHaveCount(0);
});

test('with no placeholders, the spinner and the message have room', async ({ site, page }) => {
  const reply = slowRoute(site, '/more.html');
  await site.open(carousel('data-load="/more.html" data-item-height="auto"', ''));
  await expect(page.getByRole('status')).toBeInViewport({ ratio: 1 });
  (await reply.asked).writeHead(500, HTML).end();
  await expect(site.button('Retry')).toBeInViewport({ ratio: 1 });
});

test('an image that never answers does not hold it for ever', async ({ site, page }) => {
  await page.clock.install();
  const picture = slowRoute(site, '/never.svg');
  site.serve('/more.html', '<div class="i">a<img src="/never.svg" alt=""></div>');
  await site.open(carousel());
  await site.run(`f.load('/more.html')`);
  await picture.asked;
  await page.clock.fastForward(4000);
  await site.sees('a');
});

test('the latest request wins, and the one before is cancelled', async ({ site }) => {
  const [early, late] = [slowRoute(site, '/early.html'), slowRoute(site, '/late.html')];
  await site.open(carousel(), { head });
  await site.run(`window.early = f.load('/early.html')`);
  await early.asked;
  await site.run(`f.load('/late.html'); await early`);
  await expect.poll(() => early.isClosed).toBe(true);
  await late.answer(panels('xyz'));
  await site.sees('x y z');
  expect(await site.run('return events')).toEqual([['load', { url: '/late.html', total: 3 }]]);
});

for (const ending of ['f.destroy()', 'c.remove()', `c.removeAttribute('data-load')`]) {
  test(`${ending} cancels the request`, async ({ site, page }) => {
    const reply = slowRoute(site, '/more.html');
    await site.open(carousel('data-load="/more.html"'), { head });
    await reply.asked;
    await site.run(`window.container = c; ${ending}`);
    await expect.poll(() => reply.isClosed).toBe(true);
    expect(await site.edit('return [container.children.length, container.ariaBusy, events]')).toEqual([
      9,
      null,
      [],
    ]);
    await expect(page.getByRole('status')).toHaveCount(0);
  });
}

for (const [name, body, reply, cause] of [
  ['an error status', '[]', { status: 404 }, /404/],
  ['an error status with no body', '', { status: 503 }, /503/],
  ['a network failure', (request) => request.socket.destroy(), {}, /network/],
  ['bad JSON', '[{"name":', {}, /JSON/],
  ['HTML where a template asks for JSON', panels('abc'), { headers: HTML }, /JSON/],
  ['no array', '{"name":"a"}', {}, /no array/],
  ['several arrays', '{"a":[],"b":[]}', {}, /several arrays/],
  ['a list of errors', '{"errors":[{"name":"Not found"}],"data":null}', {}, /lists errors/],
  ['only an empty list of errors', '{"errors":[],"data":null}', {}, /no array/],
  [
    'records of another kind',
    '{"links":[{"rel":"next"}],"data":{"all":[{"name":"a"}]}}',
    {},
    /no record .*\(name\)/,
  ],
  ['more than 100,000 records', JSON.stringify(Array(100_001).fill(0)), {}, /100,?000/],
]) {
  test(`${name} keeps the items and names the cause`, async ({ site, page }) => {
    site.serve('/feed.json', body, reply);
    await site.open(carousel('data-load="/feed.json"', items(4) + TEMPLATE), { head });
    await expectFailure(site, page, cause);
  });
}

for (const [name, body, reply] of [
  ['an empty 200', ' \n', {}],
  ['a 204', '', { status: 204 }],
  ['a reply with only a comment and a script', '<!-- cached --><body><script></script>', {}],
]) {
  test(`${name} keeps the panels`, async ({ site, page }) => {
    site.serve('/panels.html', body, reply);
    await site.open(carousel('data-load="/panels.html"', items(4)), { head });
    await expectFailure(site, page, /empty/);
  });
}

test('on a phone the failure message is clear of the controls', async ({ site, page }) => {
  await page.setViewportSize({ width: 340, height: 900 });
  const kinds = [
    '',
    'lang="de" data-auto-scroll data-auto-scroll-interval="60s"',
    'data-vertical data-num-items-visible="1"',
  ];
  await site.open(
    kinds.map((kind) => carousel(`${kind} data-load="/missing.html" data-wrap="loop"`)).join(''),
  );
  await expect(page.getByRole('alert')).toHaveCount(kinds.length);
  for (const container of await page.locator('[data-freighter]').all()) {
    const message = await container.getByRole('alert').boundingBox();
    const buttons = await container.locator('button[aria-label]:visible').all();
    expect(buttons.length).toBeGreaterThan(1);
    for (const button of buttons) {
      const { x, y, width, height } = await button.boundingBox();
      const gaps = [
        x - message.x - message.width,
        message.x - x - width,
        y - message.y - message.height,
        message.y - y - height,
      ];
      expect(Math.max(...gaps)).toBeGreaterThan(0);
    }
  }
});

for (const [name, headers, megabytes] of [
  ['with a Content-Length', { 'content-length': 50_000_000 }, 0.1],
  ['without one', {}, 11],
]) {
  for (const [kind, template] of [
    ['JSON', TEMPLATE],
    ['HTML', ''],
  ]) {
    test(`more than 10 MB of ${kind} ${name} is not read to its end`, async ({ site, page }) => {
      const reply = slowRoute(site, '/big');
      await site.open(carousel('data-load="/big"', items(4) + template), { head });
      // Now and then Chromium keeps an aborted connection for 5 s, in the hope of using it again.
      const response = (await reply.asked).writeHead(200, { ...HTML, ...headers, connection: 'close' });
      response.write(Buffer.alloc(megabytes * 1e6, ' '));
      await expectFailure(site, page, /10 MB/);
      await expect.poll(() => reply.isClosed).toBe(true);
    });
  }
}

test('it gives up after 15 s', async ({ site, page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const reply = slowRoute(site, '/more.html');
  await site.open(carousel('data-load="/more.html"'), { head });
  await reply.asked;
  await page.clock.runFor(14_999);
  expect(await site.run('return events')).toEqual([]);
  await page.clock.runFor(1);
  await expectFailure(site, page, /15 s/);
  await expect.poll(() => reply.isClosed).toBe(true);
});

test('Retry asks again, and the focus is not lost', async ({ site, page }) => {
  await site.open(`<main>${carousel('data-load="/more.html"')}</main>`);
  await expect(site.button('Retry')).toBeVisible();
  await site.expectAccessible();
  site.serve('/more.html', panels('abc'));
  await site.button('Retry').press('Enter');
  await site.sees('a b c');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('.i').first()).toBeFocused();
});

const CORS = { 'access-control-allow-origin': '*' };

test.describe('with a reply that the browser keeps', () => {
  test.use({ allowsCaching: false });

  for (const [name, origin, template, broken, mended] of [
    ['a feed', 'origin', TEMPLATE, '[{"name":', '[{"name":"a"}]'],
    ["another origin's feed", 'otherOrigin', TEMPLATE, '[{"name":', '[{"name":"a"}]'],
    ['panels', 'origin', '', 'Down for maintenance', panels('a')],
  ]) {
    test(`Retry passes by the cache for ${name}`, async ({ site }) => {
      const headers = { ...CORS, 'cache-control': 'max-age=600' };
      site.serve('/more', broken, { headers });
      await site.open(carousel(`data-load="${site[origin]}/more"`, template));
      await expect(site.button('Retry')).toBeVisible();
      site.serve('/more', mended, { headers });
      await site.press('Retry');
      await site.sees('a');
    });
  }
});

test('a request that the browser stops is a failure', async ({ site, page }) => {
  const reply = slowRoute(site, '/more.html');
  await site.open(carousel('data-load="/more.html"'), { head });
  await reply.asked;
  await site.edit('window.stop()');
  await expectFailure(site, page, /stopped|network/);
});

test("the page's globals have no say in what its origin is", async ({ site, page }) => {
  site.serve('/more.html', panels('abc'), { headers: CORS });
  await site.open(
    `<script>var origin = '${site.otherOrigin}', URL = '/api'</script>${carousel(`data-load="${site.otherOrigin}/more.html"`)}`,
    { head },
  );
  await expectFailure(site, page, /own origin/);
  await site.run(`await f.load('/more.html')`);
  await site.sees('a b c');
});

test("a srcdoc frame loads HTML from its parent's origin", async ({ site, page }) => {
  site.serve('/more.html', panels('a'));
  await site.open(`<iframe srcdoc='${SCRIPT}${carousel('data-load="/more.html"')}'></iframe>`);
  await expect(page.frameLocator('iframe').locator('.i')).toHaveText(['a']);
});

test('a style before the first panel is left out with a warning, and a later one holds', async ({
  site,
  page,
}) => {
  site.serve(
    '/more.html',
    `<style>.i { opacity: 0.9 }</style>${panels('abc')}<style>.i { font-size: 9px }</style>`,
  );
  await site.open(carousel('data-load="/more.html"'));
  await site.sees('a b c');
  await expect(page.locator('.i').first()).toHaveCSS('font-size', '9px');
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('styles before')]);
});

test('text with no element around it keeps the items', async ({ site, page }) => {
  site.serve('/more.html', 'Error establishing a database connection');
  await site.open(carousel('data-load="/more.html"'), { head });
  await expectFailure(site, page, /no element/);
});

for (const [name, urlOf, headers, cause] of [
  ['another origin', (site) => `${site.otherOrigin}/more.html`, CORS, /origin/],
  ['a redirect to another origin', () => '/away', CORS, /origin/],
  [
    'an attachment',
    () => '/more.html',
    { 'content-disposition': 'attachment; filename=more.html' },
    /attachment/,
  ],
  [
    'a sandbox policy',
    () => '/more.html',
    { 'content-security-policy': "img-src 'self'; Sandbox" },
    /sandbox/,
  ],
  ['a text file', () => '/more.html', { 'content-type': 'text/plain' }, /text\/html/],
  ['a JSON reply', () => '/more.html', { 'content-type': 'application/json' }, /template/],
  ['a data: URL', () => 'data:text/html,<p>a', {}, /http/],
  ['a javascript: URL', () => 'javascript:void 0', {}, /http/],
]) {
  test(`HTML is refused from ${name}`, async ({ site, page }) => {
    site.serve('/more.html', panels('abc'), { headers });
    site.serve('/away', '', { status: 302, headers: { location: `${site.otherOrigin}/more.html` } });
    await site.open(carousel(`data-load="${urlOf(site)}"`), { head });
    await expectFailure(site, page, cause);
  });
}

test('a redirect within the origin is followed', async ({ site }) => {
  site.serve('/more.html', panels('abc'));
  site.serve('/moved', '', { status: 301, headers: { location: '/more.html' } });
  await site.open(carousel('data-load="/moved"'));
  await site.sees('a b c');
});

test('panels come without anything that could run script', async ({ site, page }) => {
  site.serve(
    '/more.html',
    `<div class="i" data-n="a" onclick="ran()"><script>ran()</script><base href="/other/"><meta http-equiv="refresh" content="0">
      <img src="/missing.png" alt="" onerror="ran()"><iframe srcdoc="<script>parent.ran()</script>"></iframe>
      <a href=" Java&#9;Script:ran()">a</a><a href="/kept">b</a><form action="javascript:ran()"><button formaction="javascript:ran()"></button></form>
      <svg onload="ran()"><script>ran()</script><a xlink:href="javascript:ran()"><set attributeName="href" to="javascript:ran()"/></a></svg>
      <template data-freighter-detail><img src="/missing.png" alt="" onerror="ran()"></template>
    </div><script>ran()</script>`,
  );
  await site.open(
    `<script>window.runs = 0; ran = () => runs++</script>${carousel('data-load="/more.html"')}`,
  );
  await site.sees('a');
  expect(await page.locator('#c').innerHTML()).not.toMatch(/ran\(|<base|<meta/);
  await expect(page.getByRole('link')).toHaveAttribute('href', '/kept');
  expect(await site.run('return runs')).toBe(0);
});

for (const where of ['a panel', "a panel's lightbox"]) {
  test(`a data-load inside ${where} is ignored, with a warning`, async ({ site, page }) => {
    const inner = carousel('id="inner" data-load="/inner.html"', panels('xyz'));
    site.serve(
      '/more.html',
      `<div>Open${where === 'a panel' ? inner : `<template data-freighter-detail>${inner}</template>`}</div>`,
    );
    await site.open(carousel('data-load="/more.html" data-lightbox'));
    await page.getByText('Open').click({ position: { x: 60, y: 5 } });
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining('data-load is ignored')]);
    expect(site.requests).not.toContain('/inner.html');
  });
}

const rule = (selector, attributes) => `<template data-freighter-for="${selector}" ${attributes}></template>`;

for (const [name, panel, attributes = ''] of [
  ["the page's footer", rule('footer', 'data-load="/inner.html"')],
  ['its own carousel', rule('#c', 'data-load-path="again"')],
  ['the footer, from a copy of its item', rule('footer', 'data-load="/inner.html"'), 'data-wrap="loop"'],
  ['a part of itself', `<section>b</section>${rule('section', 'data-load="/inner.html"')}`],
]) {
  test(`a loaded rule starts no load in ${name}`, async ({ site, page }) => {
    site.serve('/more.html', `<div class="i">a${panel}</div>`);
    site.serve('/inner.html', panels('x'));
    await site.open(`${carousel(`data-load="/more.html" ${attributes}`)}<footer><p>Own</p></footer>`);
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining('loaded content')]);
    await site.edit(
      `document.body.insertAdjacentHTML('beforeend', '${rule('nav', '')}'); await nextFrames()`,
    );
    await expect(page.locator('[aria-busy], footer[data-freighter-row]')).toHaveCount(0);
    expect(site.requests.filter((path) => /more|inner/.test(path))).toEqual(['/more.html']);
  });
}

test('a loaded rule makes a carousel inside loaded content', async ({ site }) => {
  site.serve(
    '/more.html',
    `<div><section>${panels('xyz')}</section>${rule('section', 'data-num-items-visible="2"')}</div>`,
  );
  await site.open(carousel('data-load="/more.html"'));
  await site.sees('x y', 'section');
});

const latin = (text) => Buffer.from(text, 'latin1');
for (const [name, type, body] of [
  ['HTML with no charset', 'text/html', panels('é')],
  ['HTML with a byte-order mark', 'text/html; charset=windows-1252', `\ufeff${panels('é')}`],
  ['HTML with a charset in its header', 'text/html; charset=ISO-8859-1', latin(panels('é'))],
  ['HTML with a charset in a meta', 'text/html', latin(`<meta charset="windows-1252">${panels('é')}`)],
  ['JSON with a byte-order mark', 'application/json', '\ufeff[{"name":"é"}]'],
  ['JSON with two byte-order marks', 'application/json', '\ufeff\ufeff[{"name":"é"}]'],
  ['JSON in UTF-16', 'application/json', Buffer.from('\ufeff[{"name":"é"}]', 'utf16le')],
  ['JSON with a charset in its header', 'application/json; charset=windows-1252', latin('[{"name":"é"}]')],
]) {
  test(`${name} is read correctly`, async ({ site }) => {
    site.serve('/more', body, { headers: { 'content-type': type } });
    await site.open(carousel('data-load="/more"', name.startsWith('JSON') ? TEMPLATE : ''));
    await site.sees('é');
  });
}

for (const [name, type, body] of [
  ['JSON', 'application/json', '[{"name":"é"}]'],
  ['HTML', 'text/html', '<p title="é"></p>'],
]) {
  test(`${name} in a legacy charset that it does not declare gets a warning`, async ({ site }) => {
    site.serve('/more', latin(body), { headers: { 'content-type': type } });
    await site.open(carousel('data-load="/more"', name === 'JSON' ? TEMPLATE : ''));
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining('UTF-8')]);
  });
}
