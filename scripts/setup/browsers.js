import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, fail } from './run.js';

/** Playwright's own list is replaced by this one. The address bar's popups cost two processes for each test. */
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'AimEnabled',
  'DestroyProfileOnBrowserClose',
  'DialMediaRouteProvider',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
];

/** These give each new document a frame or a process of its own, which is a tenth of what a test costs. */
const FEATURES_THAT_RENEW = [
  'RenderDocument',
  'ProactivelySwapBrowsingInstance',
  'SpareRendererForSitePerProcess',
];

const argsWithout = (features) => [
  `--disable-features=${features}`,
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const CHROMIUM_ARGS = argsWithout(UNWANTED_FEATURES);

/** The first of these programs that is installed. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const findChromium = () =>
  process.env.CHROMIUM_PATH ??
  findProgram('chromium', 'google-chrome', 'google-chrome-stable') ??
  ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'].find(existsSync);

/** For quick tests. The headless shell is the same engine without a browser's windows, and takes a third less time. */
export const quickChromium = () => ({
  executablePath: process.env.CHROMIUM_PATH ?? findProgram('chromium-headless-shell') ?? findChromium(),
  args: argsWithout([...UNWANTED_FEATURES, ...FEATURES_THAT_RENEW]),
});

export const findFirefox = () => process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox');

/** WebKitGTK's own browser, which is kept under the folder for the machine's architecture. */
export const findMiniBrowser = () =>
  readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);

let hasPackageLists = false;

/** Installs Debian packages, as root or through a sudo that needs no password. */
export function aptInstall(...packages) {
  const isRoot = process.getuid?.() === 0;
  if (!findProgram('apt-get') || !(isRoot || (findProgram('sudo') && attempt('sudo', ['-n', 'true']))))
    return false;
  console.log(`Installing ${packages.join(', ')} with apt.`);
  const apt = (...args) => {
    const [command, ...rest] = [
      ...(isRoot ? [] : ['sudo', '-n']),
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ];
    return attempt(command, rest);
  };
  hasPackageLists ||= apt('update');
  return hasPackageLists && apt('install', '-y', '--no-install-recommends', ...packages);
}

/** Makes sure that there is a Chromium. Without one of the system's, Playwright uses its own. */
export async function ensureChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) fail(`CHROMIUM_PATH is ${chosen}, and there is no such file.`);
  const { chromium } = await import('playwright-core');
  if (findChromium() || existsSync(chromium.executablePath())) return;
  if (aptInstall('chromium', 'fonts-liberation') && findChromium()) return;
  console.log("Installing Playwright's Chromium.");
  if (!attempt('playwright', ['install', 'chromium'])) {
    fail(
      'No browser could be installed. Install Chrome or Chromium, set CHROMIUM_PATH to it, and run this again.',
    );
  }
}

/** The tests also run without the headless shell, so it is installed only beside Debian's own Chromium. */
export async function ensureQuickChromium() {
  await ensureChromium();
  if (!process.env.CHROMIUM_PATH && findProgram('chromium') && !findProgram('chromium-headless-shell'))
    aptInstall('chromium-headless-shell');
}

export function ensureFirefox() {
  if (!findFirefox()) aptInstall('firefox-esr', 'fonts-liberation');
  if (!findFirefox())
    fail('Firefox could not be installed. Install it, set FIREFOX_PATH to it, and run this again.');
}

export function ensureWebKit() {
  const isInstalled = () =>
    ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => findProgram(name)) && findMiniBrowser();
  if (!isInstalled()) aptInstall('webkit2gtk-driver', 'xvfb', 'xauth', 'fonts-liberation');
  if (!isInstalled())
    fail(
      "WebKit needs Debian's webkit2gtk-driver, xvfb and xauth. Install them, or name the other engines only.",
    );
}
