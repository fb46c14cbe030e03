import { ensureChromium } from './setup/browsers.js';
import { ensurePackages } from './setup/packages.js';

ensurePackages();
await ensureChromium();
await import('../bench/run.js');
