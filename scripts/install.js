// Usage: node scripts/install.js [engine …] [wordpress]
// Each test command installs what it needs. This does so ahead of them.
import { ensureEngines } from './setup/engines.js';
import { ensureWordPress } from './wordpress/install.js';

const names = process.argv.slice(2);
await ensureEngines(names.filter((name) => name !== 'wordpress'));
if (names.includes('wordpress')) ensureWordPress();
