import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensurePackages } from './setup/packages.js';
import { ROOT, run } from './setup/run.js';

ensurePackages();
// A plugin that has gone must leave no file behind.
for (const folder of ['dist/freighter', 'dist/modules'])
  rmSync(join(ROOT, folder), { recursive: true, force: true });
run('rollup', ['-c', '--silent']);
run('node', ['scripts/build/wordpress.js']);
run('node', ['scripts/build/reference.js']);
run('node', ['scripts/build/editors.js']);
run('node', ['scripts/build/builder.js']);
console.log('Built dist/, the attribute reference and the builder’s option list.');
