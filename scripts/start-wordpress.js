// Usage: [WP=6.2 | WP_FOLDER=folder] [WP_PLUGINS=folder] npm run start:wordpress
import { OTHER_PLUGINS, ensureWordPress } from './wordpress/install.js';
import { startSite } from './wordpress/site.js';

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
ensureWordPress();
const { url, password, activate } = await startSite();
for (const name of Object.keys(OTHER_PLUGINS)) activate(name);
console.log(`WordPress is at ${url}/wp-admin/. Log in as admin or author, with the password ${password}`);
console.log('Upload dist/freighter-wordpress.zip under Plugins → Add New. Ctrl+C removes the site.');
