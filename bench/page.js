const CARD_CSS = `body { margin: 0 auto; max-width: 960px; font: 16px sans-serif } .root { margin-bottom: 24px }
  .picture { height: 140px; background: linear-gradient(#68a, #246) } .scrolled aside { opacity: 0.5 }`;

export const card = (number, className) =>
  `<div class="card ${className}"><div class="picture"></div><h3>Item ${number}</h3><p>A line of text about item ${number}.</p><a href="#item-${number}">More</a></div>`;

export function pageFor(library, { carousels = 1, items = 12 }) {
  const { head = '', stylesheet, css = '', script, start, markup, slideClass } = library;
  const slides = Array.from({ length: items }, (_, index) => card(index + 1, slideClass)).join('');
  const link = stylesheet ? `<link rel="stylesheet" href="/node_modules/${stylesheet}">` : '';
  const startAll = script
    ? `<script src="/node_modules/${script}"></script>
       <script>window.carousels = [...document.querySelectorAll('.root')].map((root) => ${start})</script>`
    : '';
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title><link rel="icon" href="data:,">
    ${link}<style>${CARD_CSS}${css}</style>${head}<body>${markup(slides).repeat(carousels)}<aside></aside>${startAll}`;
}
