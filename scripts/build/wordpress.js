// Packs the WordPress plugin, with the scripts that have just been built, into dist/ or the folder in DIST.
import { buildSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { bookmarklet } from './finder.js';
import { zip } from './zip.js';

const SOURCE = 'integrations/wordpress';
const out = process.env.DIST ?? 'dist';
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Not minified, so that translators' tools find the strings. */
const bundle = (entry, format) =>
  buildSync({ entryPoints: [`${SOURCE}/${entry}`], bundle: true, format, target: 'es2020', write: false })
    .outputFiles[0].text;

const { SCHEMA } = await import(`data:text/javascript,${encodeURIComponent(bundle('schema.ts', 'esm'))}`);

const starter = readdirSync(`${out}/freighter`)
  .sort()
  .map((name) => [`assets/freighter/${name}`, readFileSync(`${out}/freighter/${name}`)]);

const made = [
  ['LICENSE', readFileSync('LICENSE')],
  ['schema.json', `${JSON.stringify(SCHEMA, null, 2)}\n`],
  ['assets/editor.js', bundle('editor/index.tsx', 'iife')],
  ['assets/settings.js', bundle('settings/index.ts', 'iife')],
  ['assets/finder.js', decodeURIComponent((await bookmarklet()).replace('javascript:', ''))],
  ...starter,
  // For the editor's preview, which must follow any setting at once.
  ['assets/freighter.min.js', readFileSync(`${out}/freighter.min.js`)],
];

const written = readdirSync(`${SOURCE}/plugin`, { recursive: true })
  .filter((path) => /\.(php|css|svg|txt)$/.test(path))
  .sort()
  .map((path) => [path.replaceAll('\\', '/'), readFileSync(`${SOURCE}/plugin/${path}`, 'utf8')]);

// A starter that a browser has kept from another build would refuse this build's parts.
const hash = createHash('sha256');
for (const [, contents] of [...written, ...made]) hash.update(contents);
const build = hash.digest('hex').slice(0, 8);

const files = [
  ...written.map(([path, text]) => [
    path,
    text.replaceAll('{{version}}', version).replaceAll('{{build}}', build),
  ]),
  ...made,
];

writeFileSync(
  `${out}/freighter-wordpress.zip`,
  zip(Object.fromEntries(files.map(([path, contents]) => [`freighter/${path}`, contents]))),
);
