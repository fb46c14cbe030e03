export const SCRIPT = '<script src="/dist/freighter.min.js"></script>';

/** `count` items named 1, 2, 3 and so on. */
export const items = (count, tag = 'div', content = (number) => `${number}`) =>
  Array.from(
    { length: count },
    (_, index) => `<${tag} class="i" data-n="${index + 1}">${content(index + 1)}</${tag}>`,
  ).join('\n');

/** A carousel with the id `c`, three in view and quick moves. The first of a repeated attribute counts, so `attributes` wins. */
export const carousel = (attributes = '', content = items(9), tag = 'div') =>
  `<${tag} ${attributes} id="c" data-freighter data-num-items-visible="3" data-transition-duration="40">${content}</${tag}>`;

export const pageOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/fixtures/base.css">
  <script src="/fixtures/helpers.js"></script>${head}<body>${body}`;
