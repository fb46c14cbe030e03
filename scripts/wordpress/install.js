// Gets what a WordPress site needs: PHP and a classic theme from Debian, and WordPress itself from npm.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { aptInstall, findProgram } from '../setup/browsers.js';
import { fail } from '../setup/run.js';

/** At 158 MB it is no devDependency: only these commands need it. */
const BUILDS = {
  spec: '@wp-playground/wordpress-builds@0.9.19',
  file: 'wp-playground-wordpress-builds-0.9.19.tgz',
  sha512: 'dlqvh/MJDpE5W68vgPPKUjpip6zMuBh59L3D18ZX+pdwurC4q4ydrTww/3sTMV69BBcoH6kF93YtAtujNC5Mpw==',
};

/** The releases in that package, and the block theme that comes with each. */
const BLOCK_THEMES = {
  6.2: 'twentytwentythree',
  6.3: 'twentytwentythree',
  6.4: 'twentytwentyfour',
  6.5: 'twentytwentyfour',
};

export const VERSION = process.env.WP ?? '6.5';
export const THEMES = { block: BLOCK_THEMES[VERSION], classic: 'twentytwentyone' };

const CLASSIC_THEME = `/usr/share/wordpress/wp-content/themes/${THEMES.classic}`;
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'freighter');

/** A WordPress that has never been run. Each site starts as a copy of it. */
export const PRISTINE = join(CACHE, `wordpress-${VERSION}`);

const hasExtension = (name) => spawnSync('php', ['--ri', name]).status === 0;

const DEBIAN_PACKAGES = {
  'php-cli': () => findProgram('php'),
  'php-gd': () => hasExtension('gd'),
  'php-sqlite3': () => hasExtension('pdo_sqlite'),
  'php-xml': () => hasExtension('xml'),
  'php-codesniffer': () => findProgram('phpcs'),
  unzip: () => findProgram('unzip'),
  [`wordpress-theme-${THEMES.classic}`]: () => existsSync(CLASSIC_THEME),
};

function ensureDebianPackages() {
  const missing = () => Object.keys(DEBIAN_PACKAGES).filter((name) => !DEBIAN_PACKAGES[name]());
  if (missing().length) aptInstall(...missing());
  if (missing().length) fail(`WordPress needs Debian's ${missing().join(', ')}. Install and run this again.`);
}

function download() {
  const file = join(CACHE, BUILDS.file);
  const isWhole = () =>
    existsSync(file) && createHash('sha512').update(readFileSync(file)).digest('base64') === BUILDS.sha512;
  if (isWhole()) return file;
  console.log(`Downloading ${BUILDS.spec} to ${CACHE}.`);
  spawnSync('npm', ['pack', '--silent', BUILDS.spec], { cwd: CACHE, stdio: ['ignore', 'ignore', 'inherit'] });
  if (!isWhole()) fail(`${BUILDS.spec} did not arrive whole. Check that npm can reach its registry.`);
  return file;
}

/** The package keeps a release's PHP in a zip and its other files in a folder, and runs it on SQLite. */
function unpack(tarball) {
  const scratch = mkdtempSync(join(CACHE, 'unpacking-'));
  const tool = (name, ...args) => execFileSync(name, args, { cwd: scratch });
  const assets = `package/public/wp-${VERSION}`;
  const code = `package/src/wordpress/wp-${VERSION}.zip`;
  const sqlite = 'sqlite-database-integration';
  const driver = `package/src/${sqlite}/${sqlite}.zip`;
  tool('tar', '-xzf', tarball, assets, code, driver);
  tool('unzip', '-qo', code, '-d', assets);
  tool('unzip', '-q', driver);

  const content = join(scratch, assets, 'wp-content');
  for (const unwanted of ['database', 'plugins']) rmSync(join(content, unwanted), { recursive: true });
  cpSync(join(scratch, `${sqlite}-main`), join(content, 'plugins', sqlite), { recursive: true });
  cpSync(join(content, 'plugins', sqlite, 'db.copy'), join(content, 'db.php'));
  cpSync(CLASSIC_THEME, join(content, 'themes', THEMES.classic), { recursive: true });
  renameSync(join(scratch, assets), PRISTINE);
  rmSync(scratch, { recursive: true });
}

export function ensureWordPress() {
  if (!THEMES.block) fail(`WP is ${VERSION}. Use one of ${Object.keys(BLOCK_THEMES).join(', ')}.`);
  ensureDebianPackages();
  mkdirSync(CACHE, { recursive: true });
  if (!existsSync(PRISTINE)) unpack(download());
}
