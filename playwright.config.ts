import { defineConfig } from '@playwright/test';
import { IS_FULL_RUN, ONE_ENGINE } from './e2e/support/pairwise.ts';
import './e2e/support/quick-stacks.ts';
import { CHROMIUM_ARGS, findChromium, findFirefox, quickChromium } from './scripts/setup/browsers.js';
import { OLD_CHROMIUM } from './scripts/setup/old-chromium.js';

const BROWSER_TESTS = {
  testDir: 'e2e',
  testIgnore: ['unit/**', 'webdriver/**', 'wordpress/**', 'e2e/floor/**'],
};

/**
 * The specs whose result depends on the engine: on its layout, its focus order, its pointer events or its animations.
 * The others test our own logic. A single test joins these by having `@engine` in its title, and leaves them by
 * `@one-engine`.
 */
const ENGINE_SENSITIVE = [
  'accessibility/tab-order',
  'input/drag',
  'neighbours/layout',
  'neighbours/stacking',
  'page/clip-and-arrows',
  'page/first-row',
  'pages/released',
  'plugins/adaptive-height',
  'plugins/marquee',
  'plugins/own-widths',
  'plugins/sizing',
  'render/page-layout',
  'render/transitions',
];
const IN_EVERY_ENGINE = new RegExp(`@engine|(${ENGINE_SENSITIVE.join('|').replaceAll('/', '.')})\\.spec`);

const chromium = IS_FULL_RUN ? { executablePath: findChromium(), args: CHROMIUM_ARGS } : quickChromium();

/** Refusing requests in a test would switch the browser's cache off. */
const LOOPBACK_ONLY = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];

/** Otherwise Firefox starts new processes for each test. */
const ONE_CONTENT_PROCESS = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.keepProcessesAlive.privilegedabout': 1,
  'browser.newtab.preload': false,
};
/** What Firefox does for a person with every page that it opens. */
const NO_BOOKKEEPING = {
  'places.history.enabled': false,
  'browser.chrome.site_icons': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.translations.enable': false,
  'reader.parse-on-load.enabled': false,
};
/** Tests share a page, whose history only Chromium can clear, and `history.length` would stop at 50. */
const LONG_HISTORY = { 'browser.sessionhistory.max_entries': 10_000 };
/** A headless Firefox has no mouse unless it is told so, and then nothing hovers. */
const WITH_MOUSE = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

const firefoxWith = (preferences) => ({
  browserName: 'firefox',
  // The system's Firefox, through WebDriver BiDi.
  channel: 'moz-firefox',
  launchOptions: {
    executablePath: findFirefox(),
    // Even headless, it would draw its toolbars.
    args: ['--kiosk'],
    firefoxUserPrefs: {
      ...ONE_CONTENT_PROCESS,
      ...NO_BOOKKEEPING,
      ...LONG_HISTORY,
      ...WITH_MOUSE,
      ...preferences,
    },
  },
});

export default defineConfig({
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test spends part of its time waiting, so three keep two cores busy.
  workers: 3,
  // A busy machine can stall a browser for several seconds.
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: [['dot'], ['./e2e/support/count-reporter.ts']],
  use: { viewport: { width: 900, height: 700 } },
  projects: [
    { name: 'unit', testDir: 'e2e/unit' },
    {
      name: 'chromium',
      ...BROWSER_TESTS,
      use: { launchOptions: chromium },
    },
    { name: 'firefox', ...BROWSER_TESTS, use: firefoxWith({}) },
    {
      name: 'firefox-short',
      ...BROWSER_TESTS,
      grep: IN_EVERY_ENGINE,
      grepInvert: RegExp(ONE_ENGINE.tag),
      use: firefoxWith({}),
    },
    {
      name: 'chromium-110',
      testDir: 'e2e/floor',
      workers: 1,
      use: { launchOptions: { executablePath: OLD_CHROMIUM, args: [...CHROMIUM_ARGS, '--disable-gpu'] } },
    },
    {
      name: 'firefox-no-anchors',
      testDir: 'e2e/floor',
      workers: 1,
      use: firefoxWith({ 'layout.css.anchor-positioning.enabled': false }),
    },
    { name: 'webkit', testDir: 'e2e/webdriver', workers: 1 },
    { name: 'firefox-115', testDir: 'e2e/webdriver', workers: 1 },
    {
      name: 'wordpress',
      testDir: 'e2e/wordpress',
      // Each sets up a site of its own.
      workers: 2,
      // The block editor takes many seconds to open.
      timeout: 180_000,
      expect: { timeout: 30_000 },
      use: {
        viewport: { width: 1280, height: 900 },
        launchOptions: { ...chromium, args: [...chromium.args, ...LOOPBACK_ONLY] },
      },
    },
  ],
});
