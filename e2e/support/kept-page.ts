// Opening a page costs more than most tests do, so a worker keeps its page, and with it the scripts that it has compiled,
// from one test to the next. A test that leaves more behind than storage costs the page its reuse.
import { test as base } from '@playwright/test';
import { IS_FULL_RUN } from './pairwise.ts';

/** The page rests here between tests. A test's server must offer it. */
export const CLEARING_PAGE = {
  path: '/between-tests.html',
  body: '<!doctype html><link rel="icon" href="data:,"><script>localStorage.clear(); sessionStorage.clear()</script>',
};

/** What these methods set outlasts a navigation. */
const LASTING_ON_BOTH = [
  'addInitScript',
  'exposeBinding',
  'exposeFunction',
  'route',
  'setDefaultTimeout',
  'setExtraHTTPHeaders',
];
const LASTING_ON_PAGE = [...LASTING_ON_BOTH, 'addLocatorHandler', 'emulateMedia'];
const LASTING_ON_CONTEXT = [
  ...LASTING_ON_BOTH,
  'addCookies',
  'grantPermissions',
  'newCDPSession',
  'on',
  'setOffline',
];
const LASTING_ON_CLOCK = ['install', 'pauseAt', 'setFixedTime', 'setSystemTime'];
/** Only Chromium's history can be cleared, and browsers stop counting at 50 entries. */
const MOST_TESTS_WITH_HISTORY = 10;

function spyOn(object, method, onCall) {
  const original = object[method].bind(object);
  object[method] = (...args) => {
    onCall(...args);
    return original(...args);
  };
}

async function openPage(browser, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const session = browser.browserType().name() === 'chromium' && (await context.newCDPSession(page));
  const pressed = new Set();
  let isSpent = false;
  let tests = 0;

  const spend = () => (isSpent = true);
  context.on('page', spend);
  page.on('close', spend);
  const ownListeners = new Map(page.eventNames().map((name) => [name, page.listeners(name)]));
  for (const method of LASTING_ON_PAGE) spyOn(page, method, spend);
  for (const method of LASTING_ON_CONTEXT) spyOn(context, method, spend);
  for (const method of LASTING_ON_CLOCK) spyOn(page.clock, method, spend);
  spyOn(page.mouse, 'down', () => pressed.add('mouse'));
  spyOn(page.mouse, 'up', () => pressed.delete('mouse'));
  spyOn(page.keyboard, 'down', (key) => pressed.add(key));
  spyOn(page.keyboard, 'up', (key) => pressed.delete(key));

  function removeListeners() {
    for (const name of page.eventNames()) {
      const added = page.listeners(name).filter((listener) => !ownListeners.get(name)?.includes(listener));
      for (const listener of added) page.off(name, listener);
    }
  }

  /** Makes the page as good as new, and tells whether that could be done. */
  async function reset(origin) {
    if (isSpent || pressed.size || (!session && ++tests >= MOST_TESTS_WITH_HISTORY)) return false;
    removeListeners();
    await page.goto(origin + CLEARING_PAGE.path);
    const { width, height } = options.viewport;
    const size = page.viewportSize();
    if (size.width !== width || size.height !== height) await page.setViewportSize({ width, height });
    // Firefox's mouse cannot leave the window.
    await page.mouse.move(...(session ? [-1, -1] : [width - 1, height - 1]));
    if (session) await session.send('Page.resetNavigationHistory');
    return true;
  }

  return { page, reset, close: () => context.close() };
}

/** Lends out one page at a time: the last one again, if it was opened with the same options. */
function pageKeeper(browser) {
  let kept;
  let keptOptions;
  async function close() {
    await kept?.close();
    kept = undefined;
  }
  return {
    close,
    async lend(options, origin, use) {
      if (JSON.stringify(options) !== keptOptions) await close();
      keptOptions = JSON.stringify(options);
      kept ??= await openPage(browser, options);
      await use(kept.page);
      if (!(await kept.reset(origin).catch(() => false))) await close();
    },
  };
}

const testWithKeptPage = base.extend({
  pageKeeper: [
    async ({ browser }, use) => {
      const keeper = pageKeeper(browser);
      await use(keeper);
      await keeper.close();
    },
    { scope: 'worker' },
  ],
  origin: undefined,
  // `_combinedContextOptions` is all that the configuration and `test.use` say about a context.
  page: ({ pageKeeper, origin, _combinedContextOptions }, use) =>
    pageKeeper.lend(_combinedContextOptions, origin, use),
  context: ({ page }, use) => use(page.context()),
});

/** Whoever extends this gives it the fixture `origin`, of the server that the test uses. */
export const testWithPage = IS_FULL_RUN ? base : testWithKeptPage;
