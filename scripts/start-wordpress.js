// Usage: [WP=6.2] npm run start:wordpress
import { ensureWordPress } from './wordpress/install.js';
import { startSite } from './wordpress/site.js';

ensureWordPress();
const { url, password } = await startSite();
console.log(`WordPress is at ${url}/wp-admin/. Log in as admin or author, with the password ${password}`);
console.log('Upload dist/freighter-wordpress.zip under Plugins → Add New. Ctrl+C removes the site.');
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
