import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, attempt, fail } from './run.js';

const manifestOf = (folder) => {
  const file = join(ROOT, folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
};

export function ensurePackages() {
  const wanted = Object.entries(manifestOf('.').devDependencies);
  if (wanted.every(([name, version]) => manifestOf(`node_modules/${name}`).version === version)) return;
  console.log('Installing the development packages with npm ci.');
  if (!attempt('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'])) {
    fail('The packages could not be installed. Check that npm can reach its registry, then run "npm ci".');
  }
}
