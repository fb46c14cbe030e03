// Blocks as the editor saves them. Each takes the attributes to add to the block's comment.

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** WordPress escapes whatever could end the comment. */
const serialize = (attributes) =>
  JSON.stringify(attributes).replace(
    /--|[<>&]|\\"/g,
    (found) =>
      ({ '--': '\\u002d\\u002d', '<': '\\u003c', '>': '\\u003e', '&': '\\u0026' })[found] ?? '\\u0022',
  );

export const block = (name, attributes, inner?) =>
  inner === undefined
    ? `<!-- wp:${name} ${serialize(attributes)} /-->`
    : `<!-- wp:${name} ${serialize(attributes)} -->\n${inner}\n<!-- /wp:${name} -->`;

export const paragraph = (text) => block('paragraph', {}, `<p>${text}</p>`);

const card = (number) => paragraph(`Crate ${number}`) + paragraph('Stowed below deck.');

export const on = (settings = {}) => ({ freighter: { version: 1, on: true, ...settings } });

export function gallery(pictures, attributes = {}) {
  const images = pictures.map(({ id, url }, index) =>
    block(
      'image',
      { id, sizeSlug: 'large', linkDestination: 'none' },
      `<figure class="wp-block-image size-large"><img src="${url}" alt="Boat ${index + 1}" class="wp-image-${id}"/></figure>`,
    ),
  );
  return block(
    'gallery',
    { linkTo: 'none', ...attributes },
    `<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${images.join('')}<figcaption class="blocks-gallery-caption wp-element-caption">The fleet</figcaption></figure>`,
  );
}

/** In WordPress 6.2's form, which later releases still render, and migrate in the editor. */
export function query(attributes = {}) {
  const post =
    block('post-featured-image', {}) + block('post-title', { isLink: true }) + block('post-excerpt', {});
  const pager = block('query-pagination', {}, block('query-pagination-next', {}));
  return block(
    'query',
    {
      queryId: 1,
      query: {
        perPage: 6,
        pages: 0,
        offset: 0,
        postType: 'post',
        order: 'desc',
        orderBy: 'date',
        inherit: false,
        categoryIds: [2],
      },
      displayLayout: { type: 'flex', columns: 3 },
      ...attributes,
    },
    `<div class="wp-block-query">${block('post-template', {}, post)}${pager}</div>`,
  );
}

export const cover = (number, minHeight) =>
  block(
    'cover',
    { minHeight },
    `<div class="wp-block-cover" style="min-height:${minHeight}px"><div class="wp-block-cover__inner-container">${paragraph(`Cover ${number}`)}</div></div>`,
  );

export const groupOf = (inner, attributes = {}) =>
  block('group', attributes, `<div class="wp-block-group">${inner}</div>`);

export function columns(attributes = {}) {
  const inner = numbers(4).map((number) =>
    block('column', {}, `<div class="wp-block-column">${card(number)}</div>`),
  );
  return block('columns', attributes, `<div class="wp-block-columns">${inner.join('')}</div>`);
}

export function group(attributes = {}) {
  const inner = numbers(5).map((number) =>
    block('group', {}, `<div class="wp-block-group">${card(number)}</div>`),
  );
  const classes = ['wp-block-group', attributes.className].filter(Boolean).join(' ');
  return block('group', attributes, `<div class="${classes}">${inner.join('')}</div>`);
}

export const latestPosts = (attributes = {}) =>
  block('latest-posts', {
    categories: [{ id: 2 }],
    postsToShow: 6,
    postLayout: 'grid',
    columns: 3,
    displayFeaturedImage: true,
    featuredImageSizeSlug: 'medium',
    ...attributes,
  });

/** The five that have the panel: each one's title in the editor, its markup, its element and its items. */
export const BLOCKS = [
  {
    title: 'Gallery',
    markup: (attributes, pictures) => gallery(pictures, attributes),
    root: '.wp-block-gallery',
    items: '.wp-block-image',
  },
  { title: 'Query Loop', markup: query, root: '.wp-block-query', items: '.wp-block-post' },
  { title: 'Columns', markup: columns, root: '.wp-block-columns', items: '.wp-block-column' },
  { title: 'Group', markup: group, root: '.wp-block-group', items: '.wp-block-group' },
  { title: 'Latest Posts', markup: latestPosts, root: '.wp-block-latest-posts', items: 'li' },
];
