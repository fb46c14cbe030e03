import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { IS_FULL_RUN } from '../support/pairwise.ts';
import { carousel, expect, test } from '../support/test.ts';

test.describe.configure({ mode: 'default', timeout: 180_000 });
test.skip(({ browserName }) => browserName !== 'chromium', 'The package is the same for every browser.');

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tool = (name) => resolve('node_modules/.bin', name);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw Error(`${command} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

let scratch;
let tarball;
test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'freighter-package-'));
  tarball = join(scratch, run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
});
test.afterAll(() => scratch && rmSync(scratch, { recursive: true }));

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const leftOut = /^(\.git|\.cache|node_modules|test-results)$/;
  for (const name of readdirSync('.').filter((each) => !leftOut.test(each)))
    cpSync(name, join(repository, name), { recursive: true });
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  const url = `git+${pathToFileURL(repository)}`;
  // npm would first install our development packages in its clone, which is slow, and which `npm ci` has done already.
  const commit = run(repository, 'git', 'rev-parse', 'HEAD').trim();
  if (!IS_FULL_RUN) process.env._PACOTE_NO_PREPARE_ = `${url}#${commit}`;
  return url;
}

const TYPED_PROGRAM = `
  import Freighter, { type CarouselProperties } from 'freighter-auto';
  import { Freighter as Same } from 'freighter-auto/auto';
  import Core from 'freighter-auto/core';
  import { dots } from 'freighter-auto/plugins';
  Core.use(dots);
  // @ts-expect-error
  Core.use({});
  const properties: CarouselProperties = { numItemsVisible: '1 600:2', scrollBy: 2 };
  const carousel: Same = new Freighter('c', 'stretch', 'wrap-smart', properties);
  document.body.addEventListener('freighter:change', (event) => carousel.goTo(event.detail.index));
  // @ts-expect-error
  document.addEventListener('freighter:settle', (event) => event.detail.item);
  // @ts-expect-error
  carousel.setCarouselProperties({ scrolBy: 2 });`;

for (const [source, locate] of Object.entries({ 'the tarball': () => tarball, 'a git URL': gitUrl })) {
  test(`installed from ${source}, it runs in a page, in Node and through a bundler, with types`, async ({
    site,
  }) => {
    const project = join(scratch, source.replaceAll(' ', '-'));
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"type": "module"}');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', locate());
    const installed = join(project, 'node_modules/freighter-auto');
    expect(readdirSync(join(project, 'node_modules'))).toEqual(['.package-lock.json', 'freighter-auto']);
    expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(readdirSync(join(installed, 'dist/freighter'))).toEqual(readdirSync('dist/freighter'));

    const inNode = `import A, { Freighter } from 'freighter-auto'; import B from 'freighter-auto/auto'; console.log(String(A === Freighter && A === B), typeof A.get)`;
    expect(run(project, 'node', '--input-type=module', '-e', inNode)).toBe('true function\n');

    writeFileSync(join(project, 'program.ts'), TYPED_PROGRAM);
    run(
      project,
      tool('tsc'),
      '--noEmit',
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      'program.ts',
    );

    const bundle = (contents) =>
      buildSync({ stdin: { contents, resolveDir: project }, bundle: true, write: false }).outputFiles[0].text;
    for (const [script, view] of [
      [readFileSync(join(installed, 'dist/freighter.min.js')), '1 2 3'],
      [bundle(`import 'freighter-auto/auto'`), '1 2 3'],
      [bundle(`import Freighter from 'freighter-auto'; window.Kept = Freighter`), '1 2 3 4 5 6 7 8 9'],
      [bundle(`import Freighter from 'freighter-auto'; new Freighter('c').next()`), '2 3 4'],
    ]) {
      site.serve('/app.js', script);
      await site.open(carousel(), { head: '<script defer src="/app.js"></script>' });
      await site.sees(view);
    }
  });
}

test('publint and attw find nothing wrong', () => {
  expect(run('.', tool('publint'), 'run', '--strict', tarball)).toContain('All good');
  expect(
    run('.', tool('attw'), tarball, '--profile', 'esm-only', '--entrypoints', '.', 'auto', 'core', 'plugins'),
  ).toContain('freighter-auto/auto');
});

test('the drop-in is ASCII, with a banner and a source map', () => {
  const script = readFileSync('dist/freighter.min.js', 'utf8');
  expect(script).toMatch(/^[\n -~]+$/);
  expect(script.split('\n')[0]).toBe(`/*! Freighter ${version} | MIT */`);
  const map = JSON.parse(readFileSync(join('dist', /sourceMappingURL=(.*)/.exec(script)[1]), 'utf8'));
  expect(map.sourcesContent[map.sources.indexOf('../src/api/freighter.ts')]).toContain(
    'export class Freighter',
  );
});
