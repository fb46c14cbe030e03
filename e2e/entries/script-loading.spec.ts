import { SCRIPT, carousel, expect, items, pageOf, test } from '../support/test.ts';

const scriptWith = (attributes) => SCRIPT.replace('>', ` ${attributes}>`);
const COUNT_STARTS = `<script>starts = 0; addEventListener('freighter:init', () => starts++)</script>`;
const inject = `await new Promise((onload) =>
  document.head.append(Object.assign(document.createElement('script'), { src: '/dist/freighter.min.js', onload })))`;
const MODULE = '<script type="module" src="/dist/auto.js"></script>';

for (const [way, head, foot = '', later = ''] of [
  ['in the head', SCRIPT],
  ['at the end of the body', '', SCRIPT],
  ['deferred', scriptWith('defer')],
  ['async', scriptWith('async')],
  ['injected after load', '', '', inject],
  ['included twice', SCRIPT, SCRIPT],
  ['included, then injected again', SCRIPT, '', inject],
  ['as a module', MODULE],
  ['as both a script and a module', SCRIPT + MODULE],
]) {
  test(`the script ${way} starts each carousel once`, async ({ site, page }) => {
    await site.open(carousel() + carousel('id="list"', items(9, 'li'), 'ul') + foot, {
      head: COUNT_STARTS + head,
    });
    await site.edit(later);
    await site.press('Next');
    await site.sees('2 3 4');
    await site.edit(`document.body.insertAdjacentHTML('beforeend', \`${carousel('id="late"')}\`)`);
    await site.sees('1 2 3', '#late');
    await expect(page.getByRole('button', { name: 'Next' })).toHaveCount(3);
    expect(await site.edit('return starts')).toBe(3);
    expect(site.warnings).toEqual([]);
  });
}

/** Opens a page that stops after `start`, and gives the response to write the rest to. */
async function stream(site, page, start) {
  const response = new Promise((resolve) =>
    site.serve('/slow.html', (_request, reply) => {
      reply.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(pageOf(start));
      resolve(reply);
    }),
  );
  await page.goto(`${site.origin}/slow.html`, { waitUntil: 'commit' });
  await page.waitForFunction('window.Freighter && document.getElementById("c")');
  return response;
}

const ENTRIES = items(9, 'li').split('\n');

test('a half-parsed list is laid out, with no copies, warning or loss of its start', async ({
  site,
  page,
}) => {
  const opening = carousel('data-wrap="wrap-smart" data-start="6"', '', 'ul').replace('</ul>', '');
  const response = await stream(site, page, opening + ENTRIES.slice(0, 2).join(''));
  await expect
    .poll(async () => (await site.shown()).map(({ width }) => Math.round(width)))
    .toEqual([300, 300]);
  response.end(`${ENTRIES.slice(2).join('')}</ul><p>After</p>`);
  await site.sees('6 7 8');
  await site.press('Next');
  await site.sees('7 8 9');
  expect(site.warnings).toEqual([]);
});

test('a resize just as the parser ends does not lose the last items', async ({ site, page }) => {
  const response = await stream(site, page, carousel('', '', 'ul').replace('</ul>', '') + ENTRIES[0]);
  await site.sees('1');
  await site.edit(
    `document.addEventListener('readystatechange', () => dispatchEvent(new Event('resize')), { once: true })`,
  );
  response.end(`${ENTRIES.slice(1).join('')}</ul>`);
  await site.sees('1 2 3');
});

test('a long list finds its start while it is parsed, and its end before the page ends', async ({
  site,
  page,
}) => {
  const entries = items(900, 'li').split('\n');
  const opening = carousel('data-start="400"', '', 'ul').replace('</ul>', '');
  const response = await stream(site, page, opening + entries.slice(0, 300).join(''));
  await site.sees('298 299 300');
  response.write(entries.slice(300, 600).join(''));
  await site.sees('400 401 402');
  response.write(`${entries.slice(600).join('')}</ul><p data-freighter-status></p>`);
  await expect(page.locator('p')).toHaveText('400–402 of 900');
  response.end();
});

test('a carousel works while the rest of the page is on its way, and a late rule applies', async ({
  site,
  page,
}) => {
  const response = await stream(site, page, `${carousel()}<div class="late">${items(4)}</div>`);
  await site.sees('1 2 3');
  await site.run('await f.next()');
  await site.sees('2 3 4');
  response.write('<template data-freighter-for=".late" data-num-items-visible="2"></template>');
  await site.sees('1 2', '.late');
  response.end();
  await page.waitForLoadState();
  await site.sees('2 3 4');
});

test('an inline script can drive the carousel just above it', async ({ site }) => {
  await site.open(`${carousel()}<script>Freighter.get('c').goTo(4)</script>`);
  await site.sees('5 6 7');
});

for (const charset of ['windows-1252', 'shift_jis']) {
  test(`a page in ${charset} reads curled quotes and writes dashes`, async ({ site, page }) => {
    // Served with no charset of its own, the script is decoded in the page's.
    site.serve('/plain.js', await (await fetch(`${site.origin}/dist/freighter.min.js`)).text());
    await site.open(`${carousel('data-num-items-visible="&#8220;2&#8221;"')}<p data-freighter-status></p>`, {
      head: '<script src="/plain.js"></script>',
      headers: { 'content-type': `text/html; charset=${charset}` },
    });
    await site.sees('1 2');
    await expect(page.locator('p')).toHaveText('1–2 of 9');
    expect(await site.edit('return document.characterSet.toLowerCase()')).toBe(charset);
  });
}

test('a page with no doctype works', async ({ site }) => {
  site.serve('/quirks.html', pageOf(carousel('', items(9, 'li'), 'ul')).replace('<!doctype html>', ''));
  await site.visit('/quirks.html');
  await site.press('Next');
  await site.sees('2 3 4');
});

test('a strict Content Security Policy with Trusted Types sees no violation', async ({ site, page }) => {
  site.serve(
    '/report.js',
    `violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))`,
  );
  site.serve('/more.html', items(2));
  const options = 'data-dots data-lightbox data-wrap="wrap-simple" data-button-styles="color: rgb(1, 2, 3)"';
  const picture = () => '<img src="/fixtures/cms/picture.svg" alt="Sea">';
  await site.open(
    carousel(options, items(2, 'li', picture), 'ul') + carousel('id="loaded" data-load="/more.html"'),
    {
      head: `<script src="/report.js"></script>${SCRIPT}`,
      headers: {
        'content-security-policy':
          "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
      },
    },
  );
  await site.press('Next');
  await site.sees('2 1 2');
  await site.sees('1 2', '#loaded');
  await expect(site.button('Next')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await page.mouse.click(150, 100);
  await site.press('Close');
  await site.edit('Freighter.get(c).destroy(); await nextFrames()');
  expect(await site.edit('return violations')).toEqual([]);
});

for (const [mode, tag, itemTag] of [
  ['open', 'ul', 'li'],
  ['closed', 'div', 'div'],
]) {
  test(`a ${tag} in a shadow root that is ${mode} runs from Freighter.start until Freighter.stop`, async ({
    site,
    page,
  }) => {
    const seen = () => site.edit('await nextFrames(); return view(root.getElementById("c"))');
    await site.open('<div id="host"></div>');
    await site.edit(`
      window.root = host.attachShadow({ mode: '${mode}' });
      root.innerHTML = \`${carousel('', items(5, itemTag), tag)}\`;`);
    expect(await seen()).toBe('1 2 3 4 5');
    await site.edit('Freighter.start(root)');
    await expect.poll(seen).toBe('1 2 3');
    const { y, height } = await page.locator('#host').boundingBox();
    await page.mouse.click(872, y + height / 2);
    await expect.poll(seen).toBe('2 3 4');
    await site.edit('root.getElementById("c").dataset.numItemsVisible = 2');
    await expect.poll(seen).toBe('2 3');
    await site.edit('Freighter.stop(root)');
    await expect.poll(seen).toBe('1 2 3 4 5');
  });
}

test('a carousel in a shadow root stops when its host leaves, and starts when it returns', async ({
  site,
}) => {
  const isRunning = () => site.edit('return Boolean(root.querySelector("[data-freighter-visible]"))');
  await site.open('<div></div>');
  await site.edit(`
    window.root = document.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = \`${carousel()}\`;
    Freighter.start(root);`);
  await expect.poll(isRunning).toBe(true);
  await site.edit('root.host.remove()');
  await expect.poll(isRunning).toBe(false);
  await site.edit('document.body.append(root.host)');
  await expect.poll(isRunning).toBe(true);
});
