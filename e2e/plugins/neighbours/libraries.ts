// The real libraries, as a page would include them.
export const AOS = `<link rel="stylesheet" href="/node_modules/aos/dist/aos.css">
  <script src="/node_modules/aos/dist/aos.js"></script>`;
export const LAZYSIZES = '<script src="/node_modules/lazysizes/lazysizes.min.js"></script>';
export const BOOTSTRAP = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`;

export const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><rect width="600" height="400" fill="teal"/></svg>';

export const GRID =
  '<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr) } .i { height: 200px }</style>';

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The id of what a click at this point would reach. */
export const topAt = (site, [x, y]) => site.edit(`return document.elementFromPoint(${x}, ${y})?.id`);
