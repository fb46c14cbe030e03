// People take `dist/` straight from the repository, so it must be what the source builds.
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, fail, run } from './setup/run.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
const isSame = (built, kept) =>
  existsSync(built) && existsSync(kept) && readFileSync(built).equals(readFileSync(kept));

const dist = join(ROOT, 'dist');
const fresh = mkdtempSync(join(ROOT, 'node_modules/.freighter-build-'));
process.on('exit', () => rmSync(fresh, { recursive: true }));
run('rollup', ['-c', '--silent'], { DIST: fresh });
run('node', ['scripts/build/wordpress.js'], { DIST: fresh });
run('node', ['scripts/build/editors.js'], { DIST: fresh });
run('node', ['scripts/build/builder.js'], { DIST: fresh });

const names = new Set([...filesIn(fresh), ...filesIn(dist)]);
const stale = [...names].filter((name) => !isSame(join(fresh, name), join(dist, name)));
if (stale.length) fail(`Stale in dist/: ${stale.join(', ')}. Run "npm run build" and commit the result.`);
run('node', ['scripts/build/reference.js', '--check']);
