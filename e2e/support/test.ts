import { expect } from '@playwright/test';
import { violationsIn } from './axe.ts';
import { testWithPage } from './kept-page.ts';
import { pageOf } from './markup.ts';
import { IS_FULL_RUN } from './pairwise.ts';
import { startServer } from './server.ts';

export { expect };
export * from './markup.ts';
export { pairwise } from './pairwise.ts';

export const NO_EMULATION = 'The Firefox driver cannot emulate media';

export const expectNear = (actual, expected, slack = 1) =>
  expect(
    Math.abs(actual - expected),
    `${actual} should be within ${slack} of ${expected}`,
  ).toBeLessThanOrEqual(slack);

/** Runs in the page. Looking again there costs far less than being asked again. */
async function watchFor([names, selector]) {
  function look() {
    const root = document.querySelector(selector);
    if (!root) return { view: 'no such element' };
    const isMoving = root.getAnimations({ subtree: true }).some(({ playState }) => playState === 'running');
    const boxes = window.shown(root);
    return { boxes, view: boxes.map(({ name }) => name).join(' ') + (isMoving ? ', moving' : '') };
  }
  for (let tries = 0; tries < 25; tries++) {
    const seen = look();
    if (seen.view === names) return seen;
    // Unlike a timer, this comes while a test holds the clock.
    await window.scheduler?.postTask(() => {}, { delay: 20 });
  }
  return look();
}

function siteFor(page, server, warnings) {
  const site = {
    origin: server.origin,
    otherOrigin: server.otherOrigin,
    requests: server.requests,
    /** Freighter's console warnings so far. */
    warnings,
    /** `body` is text, a buffer, or a Node request handler. */
    serve: (path, body, reply = {}) => server.serve(path, { body, ...reply }),
    /** Opens a page with this body. By default the drop-in is in its head. */
    async open(body, { head, hash = '', ...reply } = {}) {
      site.serve('/page.html', pageOf(body, head), reply);
      await site.visit(`/page.html${hash}`);
    },
    /**
     * As `open`, but the body comes in one piece. The browser may style a page that is half parsed, and a theme's
     * transition would then run from those styles.
     */
    async openAtOnce(body, { head } = {}) {
      await site.open('', { head });
      await page.evaluate((markup) => (document.body.innerHTML = markup), body);
    },
    visit: (path) => page.goto(server.origin + path),
    /** Runs statements in the page, where `c` is the element with that id and `f` is its carousel. */
    run: (code) =>
      page.evaluate(
        `(async () => { const c = document.getElementById('c'), f = c && window.Freighter?.get(c); ${code} })()`,
      ),
    /** As `run`, without `f`, whose lookup would bring the carousel up to date ahead of the observer. */
    edit: (code) => page.evaluate(`(async () => { const c = document.getElementById('c'); ${code} })()`),
    shown: (selector = '#c', least = 0.6) =>
      page.evaluate(([root, share]) => window.shown(document.querySelector(root), share), [selector, least]),
    /** Waits until these items are in view and at rest, and gives their boxes. */
    async sees(names, selector = '#c') {
      let seen;
      const look = async () => (seen = await page.evaluate(watchFor, [names, selector])).view;
      await expect.poll(look, { intervals: [20] }).toBe(names);
      return seen.boxes;
    },
    button: (name) => page.getByRole('button', { name, exact: true }).first(),
    press: (name) => site.button(name).click(),
    async drag([x, y], [deltaX, deltaY], { release = true } = {}) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + deltaX, y + deltaY, { steps: 8 });
      if (release) await page.mouse.up();
    },
    async expectAccessible(selector = 'main') {
      expect(await violationsIn(page, selector)).toEqual([]);
    },
  };
  return site;
}

export const test = testWithPage.extend({
  /** Off, the test has a server of its own, which hears of every request for a file of the project. */
  allowsCaching: [!IS_FULL_RUN, { option: true }],
  workerServer: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const server = await startServer({ allowsCaching: true });
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],
  async server({ workerServer, allowsCaching }, use) {
    const server = allowsCaching ? workerServer : await startServer();
    await use(server);
    if (allowsCaching) server.reset();
    else server.close();
  },
  origin: ({ server }, use) => use(server.origin),
  /** A page and its server. An uncaught error in the page fails the test. */
  async site({ page, server }, use) {
    const warnings = [];
    const errors = [];
    // Firefox's driver passes on the browser's own notices as if they were exceptions.
    const notice =
      /^(The Same Origin Policy|An invalid form control is not focusable|Loading module from|The page’s settings blocked)/;
    page.on('pageerror', ({ message }) => notice.test(message) || errors.push(message));
    page.on('console', (message) => message.text().startsWith('Freighter:') && warnings.push(message.text()));
    await use(siteFor(page, server, warnings));
    expect(errors).toEqual([]);
  },
});
