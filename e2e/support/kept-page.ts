// Opening a page costs more than most tests do, so a worker keeps its page, and with it the scripts that it has compiled,
// from one test to the next. A test that leaves more behind than storage costs the page its reuse.
import { test as base } from '@playwright/test';
import { IS_FULL_RUN } from './pairwise.ts';

/** What these methods set outlasts a navigation. */
const LASTING_ON_BOTH = [
  'addInitScript',
  'exposeBinding',
  'exposeFunction',
  'route',
  'setDefaultTimeout',
  'setExtraHTTPHeaders',
];
const LASTING_ON_PAGE = [...LASTING_ON_BOTH, 'addLocatorHandler'];
const LASTING_ON_CONTEXT = [...LASTING_ON_BOTH, 'addCookies', 'grantPermissions', 'on', 'setOffline'];
const LASTING_ON_CLOCK = ['install', 'pauseAt', 'setFixedTime', 'setSystemTime'];
const PLAIN_MEDIA = {
  media: null,
  colorScheme: 'light',
  reducedMotion: 'no-preference',
  forcedColors: 'none',
};

function spyOn(object, method, onCall) {
  const original = object[method].bind(object);
  object[method] = (...args) => {
    const result = original(...args);
    onCall(args[0], result);
    return result;
  };
}

/** Runs in the page, and leaves it silent, with nothing stored. That costs far less than loading a blank page. */
async function emptyPage() {
  window.stop();
  // Every node and every listener goes.
  document.open();
  document.close();
  // Observers hear of that, and may store something.
  await null;
  for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
  localStorage.clear();
  sessionStorage.clear();
  // Going to the same address again would be a reload, or only a change of hash.
  history.replaceState(null, '', '/between-tests');
}

async function openPage(browser, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const session = browser.browserType().name() === 'chromium' && (await context.newCDPSession(page));
  const pressed = new Set();
  const undoings = [];
  let isSpent = false;

  const spend = () => (isSpent = true);
  context.on('page', spend);
  page.on('close', spend);
  const ownListeners = new Map(page.eventNames().map((name) => [name, page.listeners(name)]));
  for (const method of LASTING_ON_PAGE) spyOn(page, method, spend);
  for (const method of LASTING_ON_CONTEXT) spyOn(context, method, spend);
  for (const method of LASTING_ON_CLOCK) spyOn(page.clock, method, spend);
  const emulateMedia = page.emulateMedia.bind(page);
  spyOn(page, 'emulateMedia', () => undoings.push(() => emulateMedia(PLAIN_MEDIA)));
  // What a session has set ends with it.
  spyOn(context, 'newCDPSession', (_, opened) =>
    undoings.push(() => opened.then((other) => other.detach()).catch(() => {})),
  );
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
    if (isSpent || pressed.size || !page.url().startsWith(origin)) return false;
    removeListeners();
    await page.evaluate(emptyPage);
    for (const undo of undoings.splice(0)) await undo();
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
