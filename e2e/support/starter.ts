import { expect } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { carousel, items } from './markup.ts';

export const FOLDER = '/dist/freighter/';
export const STARTER = `<script src="${FOLDER}freighter.js"></script>`;

const PARTS = readdirSync(`.${FOLDER}`).filter((file) => file !== 'freighter.js');
export const partOf = (name) => `freighter-${name}.js`;
const codeOf = (file) => readFileSync(`.${FOLDER}${file}`, 'utf8');

/** Keeps parts from arriving until the function that it gives is called. */
export function holdBack(site, files = PARTS) {
  let letThrough;
  const permission = new Promise((resolve) => (letThrough = resolve));
  for (const file of files)
    site.serve(FOLDER + file, async (_, response) => {
      await permission;
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(codeOf(file));
    });
  return letThrough;
}

export const GRID =
  '<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px } .grid > * { min-height: 120px }</style>';
export const pageGrid = (attributes = '', content = items(6)) =>
  `${GRID}<div ${attributes} id="c" class="grid" data-freighter data-resize="page" data-transition-duration="40">${content}</div>`;

/** Keeps the warnings in the page, and lets a test end the starter's ten seconds of patience. */
const HEAD = `<script>
  const warnings = [], patience = [], wait = setTimeout;
  console.warn = (message) => warnings.push(message);
  window.setTimeout = (callback, delay) => (delay === 10000 ? patience.push(callback) : wait(callback, delay));
  Object.assign(window, { warnings, patience });
</script>${STARTER}`;

const refuse = (site, files) =>
  files.forEach((file) => site.serve(FOLDER + file, (_, response) => response.writeHead(404).end()));
const PAGE_AS_IT_WAS = '1 4 2 5 3 6';

/** What can go wrong with the parts. Every engine runs these, with its own way to run statements in the page. */
export function failureCases(runIn) {
  const warnsOf = (site, file) =>
    expect.poll(() => runIn(site, 'return warnings')).toEqual([expect.stringContaining(file)]);
  const starts = (site) =>
    expect.poll(() => runIn(site, `return c.querySelectorAll('[data-freighter-visible]').length`)).toBe(3);
  return {
    async 'with its parts missing, the page has its own layout and one warning'(site) {
      refuse(site, PARTS);
      await site.open(pageGrid('data-dots'), { head: HEAD });
      await warnsOf(site, partOf('core'));
      await site.sees(PAGE_AS_IT_WAS);
    },
    async 'with its parts blocked by a policy, the page has its own layout'(site) {
      const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-eval' 'unsafe-inline'">`;
      await site.open(pageGrid(), { head: HEAD + policy });
      await warnsOf(site, partOf('core'));
      await site.sees(PAGE_AS_IT_WAS);
    },
    async 'a core of another release is not run'(site) {
      const stale = codeOf(partOf('core')).replace(/(Symbol\.for\(")[\da-f]{8}/, '$1earlier');
      site.serve(FOLDER + partOf('core'), stale);
      await site.open(pageGrid(), { head: HEAD });
      await warnsOf(site, partOf('core'));
      await site.sees(PAGE_AS_IT_WAS);
      expect(await runIn(site, 'return typeof Freighter.get')).toBe('undefined');
    },
    async 'with slow parts the page gets its layout back, and the carousel starts when they come'(site) {
      const letThrough = holdBack(site);
      await site.open(pageGrid(), { head: HEAD });
      await site.sees('1 2 3');
      await expect.poll(() => runIn(site, 'return patience.length')).toBeGreaterThan(0);
      await runIn(site, 'patience.forEach((end) => end())');
      await site.sees(PAGE_AS_IT_WAS);
      await warnsOf(site, partOf('core'));
      letThrough();
      await starts(site);
      await site.sees('1 2 3');
    },
    async 'a later part that is missing costs only its own feature'(site) {
      refuse(site, [partOf('dots')]);
      await site.open(carousel('data-dots'), { head: HEAD });
      await starts(site);
      await warnsOf(site, partOf('dots'));
      await runIn(site, 'await Freighter.get(c).next()');
      await site.sees('2 3 4');
    },
  };
}
