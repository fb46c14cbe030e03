// Usage: [WP=6.2 | WP_FOLDER=folder] [WP_PLUGINS=folder] npm run test:wordpress [-- part of a spec's name]
import { ensureChromium } from './setup/browsers.js';
import { ensurePackages } from './setup/packages.js';
import { run } from './setup/run.js';
import { MISSING_PLUGINS, VERSION, ensureWordPress } from './wordpress/install.js';

ensurePackages();
await ensureChromium();
ensureWordPress();
console.log('\n== PHP_CodeSniffer');
run('phpcs', ['--standard=integrations/wordpress/phpcs.xml']);
console.log(`\n== WordPress ${VERSION}`);
for (const name of MISSING_PLUGINS) console.log(`Skipping ${name}.spec.ts: WP_PLUGINS has no ${name}.`);
run('playwright', ['test', '--project=wordpress', ...process.argv.slice(2)]);
