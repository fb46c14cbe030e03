// The site-wide rule: as text to copy, and tried on the page.

const SCRIPT_TAG = '<script src="freighter.min.js"></script>';

const attributesFor = (selector: string): [string, string][] => [
  ['data-freighter-for', selector],
  ['data-resize', 'page'],
];

/** A page that imports the module has no global, but shows itself by its carousels. */
export function hasFreighter(): boolean {
  const { Freighter } = window as { Freighter?: { start?: unknown } };
  return Boolean(Freighter?.start ?? document.querySelector('[data-freighter-visible]'));
}

export function codeFor(selector: string): string {
  const attributes = attributesFor(selector).map(
    ([name, value]) => `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
  const rule = `<template ${attributes.join(' ')}></template>`;
  return hasFreighter() ? rule : `${SCRIPT_TAG}\n${rule}`;
}

/** Puts the very rule that is offered into the page. Gives the function that takes it out. */
export function tryRule(selector: string): () => void {
  const rule = document.createElement('template');
  for (const [name, value] of attributesFor(selector)) rule.setAttribute(name, value);
  document.head.append(rule);
  return () => rule.remove();
}
