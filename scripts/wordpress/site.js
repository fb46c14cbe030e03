// A throwaway WordPress on loopback, with eight pictures, eight posts, and the users `admin` and `author`.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../setup/run.js';
import { PRISTINE } from './install.js';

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

function configuration(url, folder) {
  const constants = {
    DB_NAME: 'wordpress',
    WP_HOME: url,
    WP_SITEURL: url,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: join(folder, 'debug.log'),
    FS_METHOD: 'direct',
    DISABLE_WP_CRON: true,
    CONCATENATE_SCRIPTS: false,
  };
  const lines = Object.entries(constants).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  return `<?php\n${lines.join('\n')}\n$table_prefix = 'wp_';\nrequire_once ABSPATH . 'wp-settings.php';\n`;
}

export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'freighter-wordpress-'));
  cpSync(PRISTINE, folder, { recursive: true });
  cpSync(join(HERE, 'offline.php'), join(folder, 'wp-content/mu-plugins/offline.php'));

  const server = spawn('php', ['-S', '127.0.0.1:0', '-t', folder], { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(server, 'exit');
  const discard = () => {
    server.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', discard);
  const url = await addressOf(server);
  writeFileSync(join(folder, 'wp-config.php'), configuration(url, folder));

  /** Runs statements inside WordPress, where `$input` is the second argument, and gives what they return. */
  function php(code, input = null, before = '') {
    const program = `${before} $_SERVER['HTTP_HOST'] = '127.0.0.1'; require 'wp-load.php';
      require_once ABSPATH . 'wp-admin/includes/admin.php';
      echo json_encode((function ($input) { ${code} })(json_decode(file_get_contents('php://stdin'), true)));`;
    const options = { cwd: folder, input: JSON.stringify(input), encoding: 'utf8' };
    return JSON.parse(execFileSync('php', ['-r', program], options));
  }

  const password = randomBytes(9).toString('base64url');
  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
     wp_install('Harbour', 'admin', 'admin@example.invalid', false, '', $input);`,
    password,
    `define('WP_INSTALLING', true);`,
  );
  const pictures = php('require $input[0]; return seed($input[1]);', [join(HERE, 'seed.php'), password]);

  return {
    url,
    folder,
    password,
    pictures,
    php,
    async stop() {
      process.off('exit', discard);
      discard();
      await exited;
    },
  };
}
