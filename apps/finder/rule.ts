// The rule: as text to copy, and tried on the page.
import { PAGE_ONLY_COMMENT } from './page-only.js';
import type { Reach } from './reach.js';

export const SCRIPT_TAG = '<script src="/freighter/freighter.js"></script>';

const attributesFor = (selector: string): [string, string][] => [
  ['data-freighter-for', selector],
  ['data-resize', 'page'],
];

export function codeFor({ text, kind }: Reach, needsScript: boolean): string {
  const attributes = attributesFor(text).map(
    ([name, value]) => `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
  return [
    ...(needsScript ? [SCRIPT_TAG] : []),
    ...(kind === 'page-only' ? [PAGE_ONLY_COMMENT] : []),
    `<template ${attributes.join(' ')}></template>`,
  ].join('\n');
}

/** Puts a rule such as the one that is offered into the page. Gives the function that takes it out. */
export function tryRule(selector: string): () => void {
  const rule = document.createElement('template');
  for (const [name, value] of attributesFor(selector)) rule.setAttribute(name, value);
  document.head.append(rule);
  return () => rule.remove();
}
