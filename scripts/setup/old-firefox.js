import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall, findProgram } from './browsers.js';
import { ROOT, attempt, fail } from './run.js';

const PACKAGES = ['firefox=115.14.0esr', 'geckodriver=0.35.0'];
const SYSTEM_LIBRARIES = [
  'libgtk-3-0',
  'libdbus-glib-1-2',
  'libasound2',
  'libx11-xcb1',
  'libxtst6',
  'fonts-liberation',
];
const FOLDER = join(ROOT, '.cache/firefox-115');

export const OLD_FIREFOX = process.env.FIREFOX_115_PATH ?? join(FOLDER, 'bin/FirefoxApp/firefox');
export const GECKODRIVER = process.env.GECKODRIVER_PATH ?? join(FOLDER, 'bin/geckodriver');

export function ensureOldFirefox() {
  const isInstalled = () => [OLD_FIREFOX, GECKODRIVER].every((program) => existsSync(program));
  if (isInstalled()) return;
  if (findProgram('micromamba')) {
    aptInstall(...SYSTEM_LIBRARIES);
    console.log('Installing Firefox 115 and geckodriver from conda-forge.');
    attempt('micromamba', ['create', '--quiet', '--yes', '-p', FOLDER, '-c', 'conda-forge', ...PACKAGES]);
  }
  if (!isInstalled())
    fail(
      'Firefox 115 could not be installed. Install micromamba, set FIREFOX_115_PATH and GECKODRIVER_PATH, or name the other engines only.',
    );
}
