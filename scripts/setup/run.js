import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command in the project, with its tools on the path, and tells whether it succeeded. */
export function attempt(command, args = [], env = {}) {
  const PATH = [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const options = {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, PATH, ...env },
    shell: process.platform === 'win32',
  };
  return spawnSync(command, args, options).status === 0;
}

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

export function run(command, args = [], env = {}) {
  if (!attempt(command, args, env)) fail(`Failed: ${[command, ...args].join(' ')}`);
}
