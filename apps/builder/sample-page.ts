// The carousel as a page that needs no other file: for the preview, and to download.
import { printHtml } from '../demo/scripts/print-html.js';
import { markupOf } from './markup.js';
import type { Settings } from './settings.js';

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A sample carousel</title>
<style>
  body { display: flow-root; margin: 0; padding: 16px; color: #101b36; font: 16px / 1.5 system-ui, sans-serif; }
  body:has([data-bleed]) { padding-inline: max(16px, 8vw); }
</style>`;

export const pageWith = (...parts: string[]): string => [HEAD, ...parts].join('\n');

/** The very text that is offered for copying, in which every value is escaped, with the pictures put in. */
export const sampleOf = (settings: Settings): string =>
  printHtml(markupOf(settings, 'attributes').body).replace(
    /<img src="([^"]+)"/g,
    (_, path: string) => `<img src="${SAMPLE_PICTURES[path] ?? path}"`,
  );

/** `script` is the address of the drop-in, which goes into the page whole. */
export async function standalonePage(settings: Settings, script: string): Promise<Blob> {
  const code = (await (await fetch(script)).text()).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const page = pageWith(`<script>${code}\n</script>`, '<body>', sampleOf(settings));
  return new Blob([page], { type: 'text/html' });
}
