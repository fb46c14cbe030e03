// Reads the manual's examples, for the tests that run them and for the pictures that show them.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const MANUAL_PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A block of HTML, and the picture just above it if there is one. */
const BLOCK = /(?:\(pictures\/([\w-]+)\.webp\)\n\n)?^ *```html\n([^]*?)^ *```/gm;
/** A table row with a picture and, in the next cell, the attributes that make it. */
const ROW = /^\| !\[.*?\]\(pictures\/([\w-]+)\.webp\) +\|[^`|]*(?:`(.*?)`)?/gm;

/** The first word of a picture's name says which of the demo's samples it shows. Of two like attributes, the first counts. */
function sampleWith(picture, attributes) {
  const sample = read(`apps/demo/samples/${picture.split('-')[0]}.html`);
  return sample.replace('data-freighter', attributes ? `${attributes} data-freighter` : '');
}

/** @type {(path: string) => { picture?: string, html: string }[]} */
export function examplesIn(path) {
  const text = read(path);
  return [
    ...[...text.matchAll(BLOCK)].map(([, picture, html]) => ({ picture, html })),
    ...[...text.matchAll(ROW)].map(([, picture, attributes]) => ({
      picture,
      html: sampleWith(picture, attributes),
    })),
  ];
}
