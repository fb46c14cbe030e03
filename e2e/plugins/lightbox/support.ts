import { carousel, expect, items } from '../../support/test.ts';

export const STYLE = '<style>.i img { width: 100%; height: 140px } .i a { display: block }</style>';
export const TALL = '<div style="height:3000px"></div>';

/** Serves `/NAME-WIDTH.svg` as a picture that wide, for each of these names. */
export function servePictures(site, names, widths = [400, 800, 2400]) {
  for (const name of names) for (const width of widths) servePicture(site, `/${name}-${width}.svg`, width);
}

export const servePicture = (site, path, width) =>
  site.serve(
    path,
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${(width * 2) / 3}" style="background:teal"/>`,
    { headers: { 'content-type': 'image/svg+xml' } },
  );

export const photo = (n) => `<img src="/fixtures/content/picture.svg?${n}" alt="View ${n}">`;
export const detail = (content) => (n) =>
  `${n}<template data-freighter-detail><h2>About ${n}</h2>${content}</template>`;
export const gallery = (attributes = '', content = photo, count = 9) =>
  STYLE + carousel(`data-lightbox ${attributes}`, items(count, 'div', content));

export const dialogOf = (page) => page.locator('dialog[data-freighter-made]');
export const largeOf = (page) => dialogOf(page).locator('img:not([aria-hidden])');
export const item = (page, n) => page.locator(`.i[data-n="${n}"]`);

/** Waits until this file has loaded in the lightbox. */
export const expectFile = (page, path, message) =>
  expect
    .poll(
      () =>
        largeOf(page).evaluate(
          (image) => image.complete && image.naturalWidth && image.currentSrc.replace(location.origin, ''),
        ),
      { message, intervals: [20, 50, 100] },
    )
    .toBe(path);
