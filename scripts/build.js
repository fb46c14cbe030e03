import { ensurePackages } from './setup/packages.js';
import { run } from './setup/run.js';

ensurePackages();
run('rollup', ['-c', '--silent']);
run('node', ['scripts/build/wordpress.js']);
run('node', ['scripts/build/reference.js']);
run('node', ['scripts/build/editors.js']);
run('node', ['scripts/build/builder.js']);
console.log('Built dist/, the attribute reference and the builder’s option list.');
