// A throwaway WordPress on loopback, with eight pictures, eight posts, and the users `admin` and `author`.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT } from '../setup/run.js';
import { CLASSIC_THEME, NEEDS_MARIADB, OTHER_PLUGINS, PRISTINE, THEMES } from './install.js';
import { startMariaDb } from './mariadb.js';

const HERE = join(ROOT, 'scripts/wordpress');

/** Starts PHP's own server on a free port, and gives its address. */
function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (text) => {
      log += text;
      const [, url] = /\((http:.*)\) started/.exec(log) ?? [];
      if (!url) return;
      server.stderr.off('data', read).resume();
      resolve(url);
    };
    server.stderr.on('data', read);
    server.on('exit', () => reject(Error(`PHP's server did not start.\n${log}`)));
  });
}

function configuration(url, folder, database) {
  const constants = {
    DB_NAME: 'wordpress',
    ...database?.constants,
    WP_HOME: url,
    WP_SITEURL: url,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: join(folder, 'debug.log'),
    FS_METHOD: 'direct',
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    CONCATENATE_SCRIPTS: false,
  };
  const lines = Object.entries(constants).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  return `<?php\n${lines.join('\n')}\n$table_prefix = 'wp_';\nrequire_once ABSPATH . 'wp-settings.php';\n`;
}

function copyFiles(folder) {
  // A contributor's own site has a configuration, which names their database.
  const filter = (path) => !['wp-config.php', '.git'].includes(basename(path));
  const copy = (from, to) => cpSync(from, join(folder, to), { recursive: true, filter });
  copy(PRISTINE, '.');
  copy(CLASSIC_THEME, `wp-content/themes/${THEMES.classic}`);
  copy(join(HERE, 'offline.php'), 'wp-content/mu-plugins/offline.php');
  for (const [name, from] of Object.entries(OTHER_PLUGINS)) copy(from, `wp-content/plugins/${name}`);
}

const iniArguments = (settings) => Object.entries(settings).flatMap((pair) => ['-d', pair.join('=')]);

export async function startSite() {
  const home = mkdtempSync(join(tmpdir(), 'freighter-wordpress-'));
  const [folder, compiled] = [join(home, 'site'), join(home, 'compiled')];
  copyFiles(folder);
  mkdirSync(compiled);
  const database = NEEDS_MARIADB ? await startMariaDb(join(home, 'database')) : undefined;

  const serving = iniArguments({ 'opcache.revalidate_freq': 0, 'opcache.memory_consumption': 256 });
  const server = spawn('php', [...serving, '-S', '127.0.0.1:0', '-t', folder, join(HERE, 'router.php')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(server, 'exit');
  const discard = () => {
    server.kill();
    database?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', discard);
  const url = await addressOf(server);
  writeFileSync(join(folder, 'wp-config.php'), configuration(url, folder, database));

  // Compiling WordPress is most of a short program's time.
  const caching = iniArguments({
    'opcache.enable_cli': 1,
    'opcache.file_cache': compiled,
    'opcache.file_cache_only': 1,
    'opcache.file_update_protection': 0,
  });

  /** Runs statements inside WordPress, where `$input` is the second argument, and gives what they return. */
  function php(code, input = null, before = '') {
    const program = `${before} $_SERVER['HTTP_HOST'] = '127.0.0.1'; require 'wp-load.php';
      require_once ABSPATH . 'wp-admin/includes/admin.php';
      echo json_encode((function ($input) { ${code} })(json_decode(file_get_contents('php://stdin'), true)));`;
    const options = { cwd: folder, input: JSON.stringify(input), encoding: 'utf8' };
    return JSON.parse(execFileSync('php', [...caching, '-r', program], options));
  }

  const password = randomBytes(9).toString('base64url');
  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
     wp_install('Harbour', 'admin', 'admin@example.invalid', false, '', $input);`,
    password,
    `define('WP_INSTALLING', true);`,
  );
  const pictures = php('require $input[0]; return seed($input[1]);', [join(HERE, 'seed.php'), password]);

  const prepared = new Set();

  return {
    url,
    folder,
    password,
    pictures,
    php,
    /** Activates one of the other plugins. The first time, it also gets what its setup wizard would give it. */
    activate(name) {
      php('activate_plugin($input);', `${name}/${name === 'plugin-check' ? 'plugin' : name}.php`);
      if (prepared.has(name)) return;
      prepared.add(name);
      php('require $input[0]; prepare_plugin($input[1], $input[2]);', [
        join(HERE, 'seed-plugins.php'),
        name,
        pictures,
      ]);
    },
    async stop() {
      process.off('exit', discard);
      discard();
      await exited;
    },
  };
}
