// A throwaway MariaDB, which listens only on a socket in its own folder.
import { execFileSync, spawn } from 'node:child_process';
import { userInfo } from 'node:os';
import { join } from 'node:path';

function whenReady(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => (log += text).includes('ready for connections') && resolve());
    server.on('error', reject);
    server.on('exit', () => reject(Error(`MariaDB did not start.\n${log}`)));
  });
}

/** Starts a server with an empty database, `wordpress`. Gives the constants that WordPress reaches it by. */
export async function startMariaDb(folder) {
  const socket = join(folder, 'socket');
  const common = ['--no-defaults', `--datadir=${folder}`, `--user=${userInfo().username}`];
  const fast = ['--innodb-flush-log-at-trx-commit=0', '--innodb-flush-method=nosync'];
  // Debian keeps the server out of an ordinary user's PATH.
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  execFileSync('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], { env });
  const server = spawn('mariadbd', [...common, ...fast, '--skip-networking', `--socket=${socket}`], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await whenReady(server);
  execFileSync('mariadb', ['--no-defaults', '-S', socket, '-u', 'root', '-e', 'CREATE DATABASE wordpress']);
  return {
    constants: { DB_HOST: `localhost:${socket}`, DB_USER: 'root', DB_PASSWORD: '', DB_CHARSET: 'utf8mb4' },
    stop: () => server.kill('SIGKILL'),
  };
}
