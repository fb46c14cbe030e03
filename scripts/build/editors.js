// Writes what VS Code and JetBrains' editors need to complete the attributes, from the option list.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { name: packageName, version } = readJson('package.json');

/** The attributes that are not options: name, meaning, and values to suggest. */
const OTHERS = [
  [
    'data-freighter',
    'Makes this element a carousel. It may hold `off`, breakpoints such as `on tablet:off`, or a JSON object of options.',
    ['on', 'off'],
  ],
  [
    'data-freighter-for',
    'On a `script` or `template`: a selector. Whatever it matches becomes a carousel with these options.',
  ],
  [
    'data-freighter-folder',
    'On a `template` in the head: the folder of the starter, if an optimiser has moved that.',
  ],
  ['data-freighter-title', 'On an item: its name in a row of titles.'],
  ['data-freighter-full', 'On an item or a picture: the file that the lightbox shows.'],
  ['data-freighter-ignore', 'This child is not an item, and stays visible outside the row.'],
  ['data-freighter-interval', 'On an item: how long autoplay waits while it is current, such as `8s`.'],
  [
    'data-freighter-target',
    'On a control: the carousel that it moves, such as `#offers`. Without it, the nearest.',
  ],
  ['data-freighter-step', 'A control that moves one step, or that many items.', ['next', 'previous']],
  ['data-freighter-go', 'A control that shows this item, counted from 1.'],
  ['data-freighter-toggle', 'A control that pauses or plays.'],
  ['data-freighter-pagination', 'Shows the dots in this element.'],
  [
    'data-freighter-status',
    'Text that follows the view, with `{first}`, `{last}`, `{total}`, `{page}` and `{pages}`.',
  ],
  ['data-freighter-fetch', 'A control that replaces the items from this URL.'],
  ['data-freighter-detail', 'On a `template` in an item: what the lightbox shows.'],
  [
    'data-field',
    'In an item template: the path of the value that becomes this text. `data-field-src` and the like set an attribute.',
  ],
  [
    'data-format',
    "In an item template: formats the value for the page's language.",
    ['number', 'date', 'currency:USD', 'currency:EUR'],
  ],
];

function attributesFor({ name, description, allowed, fallback, choices, canVary }) {
  const hasDefault = typeof fallback !== 'object' && fallback !== '';
  const text = [
    description,
    `Takes ${allowed}.`,
    ...(canVary && !allowed.includes('breakpoints') ? ['It can vary with width: `VALUE tablet:VALUE`.'] : []),
    ...(hasDefault ? [`Default: \`${fallback}\`.`] : []),
  ].join(' ');
  const values = choices ?? (typeof fallback === 'boolean' ? ['true', 'false'] : undefined);
  return [
    { name: `data-${name}`, text, values },
    { name: `data-freighter-${name}`, text: `${text} This long name wins over \`data-${name}\`.`, values },
  ];
}

const attributes = [
  ...OTHERS.map(([name, text, values]) => ({ name, text, values })),
  ...readJson('apps/builder/options.json').flatMap(attributesFor),
].map((attribute) => ({ ...attribute, text: `Freighter: ${attribute.text}` }));

const customData = {
  version: 1.1,
  globalAttributes: attributes.map(({ name, text, values }) => ({
    name,
    description: { kind: 'markdown', value: text },
    values: values?.map((value) => ({ name: value })),
  })),
};

const webTypes = {
  name: packageName,
  version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      attributes: attributes.map(({ name, text, values }) => ({
        name,
        description: text,
        // `string` too, so that breakpoints and other spellings are not marked as mistakes.
        value: {
          required: false,
          type: values ? [...values.map((value) => `'${value}'`), 'string'] : 'string',
        },
      })),
    },
  },
};

for (const [name, data] of [
  ['freighter.html-data.json', customData],
  ['web-types.json', webTypes],
])
  writeFileSync(join(process.env.DIST ?? 'dist', name), `${JSON.stringify(data, null, 2)}\n`);
