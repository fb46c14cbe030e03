// Turns settings into elements, in each of the three forms. The preview and the copied code both come from here.
import { classFor } from './classes.js';
import { OPTIONS, differences } from './options.js';
import { PRESETS } from './presets.js';

/** A document with no window, in which nothing loads or runs. */
const inert = document.implementation.createHTMLDocument();

function create(tag, attributes = {}) {
  const made = inert.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

const attributesOf = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      `data-${name}`,
      OPTIONS.get(name).isSwitch && value === 'true' ? '' : value,
    ]),
  );

const ruleFor = (block, values) =>
  create('template', { 'data-freighter-for': `.${block}`, ...attributesOf(values) });

/** Each form says what the container carries, what is left to a rule, and what did not fit. */
const FORMS = {
  attributes: (values) => ({ attributes: { 'data-freighter': '', ...attributesOf(values) } }),
  classes(values) {
    const entries = Object.entries(values);
    const misfits = entries.filter((entry) => !classFor(...entry));
    return {
      classes: ['freighter', ...entries.flatMap((entry) => classFor(...entry) ?? [])],
      ruled: misfits.length ? Object.fromEntries(misfits) : undefined,
      misfits,
    };
  },
  rule: (values) => ({ ruled: values }),
};

function carouselsOf({ preset, block, values }) {
  const { css, companion } = PRESETS[preset];
  const main = { block, css, values: differences(values) };
  if (!companion) return [main];
  const following = { ...companion.values, 'thumbnails-for': block };
  return [
    { ...main, id: block },
    { block: `${block}-${companion.suffix}`, css: companion.css, values: following },
  ];
}

export function markupOf(settings, form) {
  const markup = {
    head: [create('script', { src: 'freighter.min.js' })],
    body: [],
    classLists: [],
    misfits: [],
  };
  const styleRules = [];

  for (const { block, id, css, values } of carouselsOf(settings)) {
    const { attributes, classes = [], ruled, misfits = [] } = FORMS[form](values);
    const classList = [block, ...classes].join(' ');
    const container = create('div', { ...(id && { id }), class: classList, ...attributes });
    container.innerHTML = PRESETS[settings.preset].items.join('');
    // A deep link needs something to name.
    if (values.hash) [...container.children].forEach((item, index) => (item.id = `${block}-${index + 1}`));

    markup.body.push(container);
    markup.misfits.push(...misfits);
    if (classes.length) markup.classLists.push(classList);
    if (ruled) markup.head.push(ruleFor(block, ruled));
    styleRules.push(...css.map((rule) => `.${block} ${rule}`));
  }
  if (styleRules.length)
    markup.body.push(Object.assign(create('style'), { textContent: styleRules.join('\n') }));
  return markup;
}
