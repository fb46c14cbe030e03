// Before a release: every combination of every matrix, a new page for each test, the whole Chromium browser in place
// of its headless shell, and the whole suite in Firefox too.
import { run } from './setup/run.js';

const FULL = { FULL_MATRIX: '1' };
run('node', ['scripts/test.js'], FULL);
run('node', ['scripts/test-engines.js', 'firefox', 'webkit', 'chromium-110', 'firefox-no-anchors'], FULL);
run('node', ['scripts/test-wordpress.js'], FULL);
// Last, since it needs micromamba, which not every machine has.
run('node', ['scripts/test-engines.js', 'firefox-115'], FULL);
