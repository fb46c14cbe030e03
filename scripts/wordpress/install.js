// Gets what a WordPress site needs: PHP and a classic theme from Debian, and WordPress itself from npm.
// WP_FOLDER names an unpacked WordPress to use instead, and WP_PLUGINS a folder of plugins to install beside ours.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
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

const { WP_FOLDER, WP_PLUGINS } = process.env;

/** What a file of the WordPress in WP_FOLDER says. */
function stated(file, pattern) {
  const path = join(WP_FOLDER, 'wp-includes', file);
  if (!existsSync(path)) fail(`WP_FOLDER is ${WP_FOLDER}, which holds no WordPress.`);
  return pattern.exec(readFileSync(path, 'utf8'))[1];
}

export const VERSION = WP_FOLDER ? stated('version.php', /wp_version = '(.+)'/) : (process.env.WP ?? '6.5');
export const THEMES = {
  block: WP_FOLDER ? stated('default-constants.php', /'WP_DEFAULT_THEME', '(.+)'/) : BLOCK_THEMES[VERSION],
  classic: 'twentytwentyone',
};

/** The package brings a driver for SQLite. An ordinary WordPress has none. */
export const NEEDS_MARIADB = Boolean(WP_FOLDER);

/** Each has a spec of its name. */
const WITH_SPECS = ['woocommerce', 'elementor', 'plugin-check'];

/** The folder of each that WP_PLUGINS holds. */
export const OTHER_PLUGINS = Object.fromEntries(
  WITH_SPECS.filter((name) => WP_PLUGINS && existsSync(join(WP_PLUGINS, name))).map((name) => [
    name,
    resolve(WP_PLUGINS, name),
  ]),
);

export const MISSING_PLUGINS = WITH_SPECS.filter((name) => !OTHER_PLUGINS[name]);

export const CLASSIC_THEME = `/usr/share/wordpress/wp-content/themes/${THEMES.classic}`;
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'freighter');

/** A WordPress that has never been run. Each site starts as a copy of it. */
export const PRISTINE = WP_FOLDER ? resolve(WP_FOLDER) : join(CACHE, `wordpress-${VERSION}`);

const hasExtension = (name) => spawnSync('php', ['--ri', name]).status === 0;

const DEBIAN_PACKAGES = {
  'php-cli': () => findProgram('php'),
  'php-gd': () => hasExtension('gd'),
  'php-sqlite3': () => hasExtension('pdo_sqlite'),
  'php-xml': () => hasExtension('xml'),
  'php-codesniffer': () => findProgram('phpcs'),
  unzip: () => findProgram('unzip'),
  [`wordpress-theme-${THEMES.classic}`]: () => existsSync(CLASSIC_THEME),
  ...(NEEDS_MARIADB && {
    'mariadb-server': () => findProgram('mariadb-install-db'),
    'php-mysql': () => hasExtension('mysqli'),
    'php-mbstring': () => hasExtension('mbstring'),
  }),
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
  renameSync(join(scratch, assets), PRISTINE);
  rmSync(scratch, { recursive: true });
}

export function ensureWordPress() {
  if (!THEMES.block) fail(`WP is ${VERSION}. Use one of ${Object.keys(BLOCK_THEMES).join(', ')}.`);
  if (WP_PLUGINS && !existsSync(WP_PLUGINS)) fail(`WP_PLUGINS is ${WP_PLUGINS}, which is no folder.`);
  ensureDebianPackages();
  mkdirSync(CACHE, { recursive: true });
  if (!existsSync(PRISTINE)) unpack(download());
}
