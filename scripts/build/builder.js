// Zips the starter's folder, bundles the builder's script for the demo, and writes the builder as one file that works from disk.
// It embeds that zip, the drop-ins and the WordPress plugin, so it runs after they are built.
import { build, transform } from 'esbuild';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, extname, join, posix } from 'node:path';
import { fileServedAt } from '../demo-addresses.js';
import { fail } from '../setup/run.js';
import { bookmarklet } from './finder.js';
import { FLOOR } from './targets.js';
import { zip } from './zip.js';

const DIST = process.env.DIST ?? 'dist';
const SOURCE = 'apps/builder';
const PICTURE_FOLDERS = ['pictures', 'products', 'logos', 'builder/covers'];
const TYPES = { '.svg': 'image/svg+xml', '.js': 'text/javascript', '.zip': 'application/zip' };

const dataUrl = (file) => `data:${TYPES[extname(file)]};base64,${readFileSync(file, 'base64')}`;

/** The file that an address in the builder's page stands for. */
function fileAt(address) {
  if (address.startsWith('../../dist/')) return join(DIST, basename(address));
  return fileServedAt(posix.join('/demo/builder', address)).slice(1);
}

async function bundle() {
  const pictures = PICTURE_FOLDERS.flatMap((folder) =>
    readdirSync(fileAt(`../${folder}`))
      .filter((name) => name.endsWith('.svg'))
      .sort()
      .map((name) => [`${folder}/${name}`, dataUrl(fileAt(`../${folder}/${name}`))]),
  );
  const { outputFiles } = await build({
    entryPoints: [`${SOURCE}/main.ts`],
    bundle: true,
    minify: true,
    target: FLOOR,
    define: {
      SAMPLE_PICTURES: JSON.stringify(Object.fromEntries(pictures)),
      FINDER_ADDRESS: JSON.stringify(await bookmarklet()),
    },
    write: false,
  });
  return outputFiles[0].text;
}

async function singleFile(script) {
  const page = readFileSync(`${SOURCE}/index.html`, 'utf8');
  const stylesheet = /<link rel="stylesheet" href="([^"]+)" \/>\s*/g;
  const css = [...page.matchAll(stylesheet)].map(([, address]) => readFileSync(fileAt(address), 'utf8'));
  const { code: style } = await transform(css.join('\n'), { loader: 'css', minify: true, target: FLOOR });

  const bare = page
    // The rest of the demo does not come along.
    .replace(/<nav aria-label="Demo">[^]*?<\/nav>/, '')
    .replace(/<a class="brand" href="[^"]*"/, '<a class="brand"')
    .replace(stylesheet, '')
    .replace(/<script src=.*<\/script>/, '')
    .replace(
      /(href|src)="([^"]+\.(?:svg|js|zip))"/g,
      (_, name, address) => `${name}="${dataUrl(fileAt(address))}"`,
    );
  const outside = /(?:href|src)="(?!data:)[^"]*"/.exec(bare);
  if (outside) fail(`The single-file builder cannot hold ${outside[0]}.`);

  // Split, since `replace` would read a `$` in the script, and the script has such tags in its strings.
  const [head, body, end] = bare.split(/(?=<\/(?:head|body)>)/);
  return `${head}<style>${style}</style>${body}<script>${script.replaceAll('<!--', '\\x3c!--')}</script>${end}`;
}

function zippedFolder() {
  const folder = join(DIST, 'freighter');
  return zip(
    Object.fromEntries(
      readdirSync(folder).map((name) => [`freighter/${name}`, readFileSync(join(folder, name))]),
    ),
  );
}

writeFileSync(join(DIST, 'freighter.zip'), zippedFolder());
const script = await bundle();
writeFileSync(join(DIST, 'builder.js'), script);
writeFileSync(join(DIST, 'builder.html'), await singleFile(script));
