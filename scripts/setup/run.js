import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** For a command that runs in the project, with its tools on the path. */
export function spawnOptions(env = {}) {
  const PATH = [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  return {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, PATH, ...env },
    shell: process.platform === 'win32',
  };
}

/** Runs a command, and tells whether it succeeded. */
export const attempt = (command, args = [], env = {}) =>
  spawnSync(command, args, spawnOptions(env)).status === 0;

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

export function run(command, args = [], env = {}) {
  if (!attempt(command, args, env)) fail(`Failed: ${[command, ...args].join(' ')}`);
}
