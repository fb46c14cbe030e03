// Turns settings into elements, in each of the three forms. The preview and the copied code both come from here.
import { isClassName, selectorOf } from './block.js';
import { classesFor } from './classes.js';
import { differences } from './defaults.js';
import { FIRST_WAIT, IS_ON, type Values, optionNamed } from './options.js';
import { PRESETS } from './presets.js';
import type { Settings } from './settings.js';

export const FORMS = ['rule', 'classes', 'attributes'] as const;
export type Form = (typeof FORMS)[number];

type Attributes = Record<string, string>;

/** One carousel of a preset. */
export interface Carousel {
  /** The class of its sample. */
  className: string;
  /** How a rule names it. */
  selector: string;
  id?: string;
  css: string[];
  /** Only what differs from the defaults. */
  values: Values;
}

/** What a form puts on the container, and what it leaves to a rule. */
interface Asking {
  attributes?: Attributes;
  classes?: string[];
  ruled?: Values;
}

export interface Markup {
  rules: Element[];
  /** The sample blocks, and their style. */
  body: Element[];
  /** For each carousel, how it is asked for. */
  askings: Asking[];
}

/** A document with no window, in which nothing loads or runs. */
const inert = document.implementation.createHTMLDocument();

export function create(tag: string, attributes: Attributes = {}): HTMLElement {
  const made = inert.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

function attributeFor(name: string, value: string): [string, string] {
  if (name === IS_ON) return ['data-freighter', value.replaceAll('true', 'on').replaceAll('false', 'off')];
  return [`data-${name}`, optionNamed(name).isSwitch && value === 'true' ? '' : value];
}

const attributesOf = (values: Values): Attributes =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => attributeFor(name, value)));

function askByClasses(values: Values): Asking {
  const classes = ['freighter'];
  const misfits: Values = {};
  for (const [name, value] of Object.entries(values)) {
    const fitting = classesFor(optionNamed(name), value);
    if (fitting) classes.push(...fitting);
    else misfits[name] = value;
  }
  return { classes, ruled: Object.keys(misfits).length ? misfits : undefined };
}

const ASK: Record<Form, (values: Values) => Asking> = {
  attributes: (values) => ({ attributes: { 'data-freighter': '', ...attributesOf(values) } }),
  classes: askByClasses,
  rule: (values) => ({ ruled: values }),
};

export function carouselsOf({ preset, block, values }: Settings, form: Form): Carousel[] {
  const { css, companion } = PRESETS[preset];
  const className = isClassName(block) ? block : preset;
  const selector = selectorOf(form === 'rule' ? block : className);
  const main = { className, selector, css, values: differences(values) };
  // Thumbnails find their carousel by the sample's id, which a block named by a selector does not have.
  if (!companion || selector !== selectorOf(className)) return [main];
  const companionClass = `${className}-${companion.suffix}`;
  return [
    { ...main, id: className },
    {
      className: companionClass,
      selector: selectorOf(companionClass),
      css: companion.css,
      values: { ...companion.values, 'thumbnails-for': className },
    },
  ];
}

export function markupOf(settings: Settings, form: Form): Markup {
  const markup: Markup = { rules: [], body: [], askings: [] };
  const styleRules: string[] = [];

  for (const { className, selector, id, css, values } of carouselsOf(settings, form)) {
    const { [FIRST_WAIT]: firstWait, ...ofContainer } = values;
    const asking = ASK[form](ofContainer);
    const classList = [className, ...(asking.classes ?? [])].join(' ');
    const container = create('div', { ...(id && { id }), class: classList, ...asking.attributes });
    container.innerHTML = PRESETS[settings.preset].items.join('');
    if (firstWait) container.firstElementChild?.setAttribute('data-freighter-interval', firstWait);
    // A deep link needs something to name.
    if (values.hash)
      [...container.children].forEach((item, index) => (item.id = `${className}-${index + 1}`));

    markup.body.push(container);
    markup.askings.push(asking);
    if (asking.ruled)
      markup.rules.push(
        create('template', { 'data-freighter-for': selector, ...attributesOf(asking.ruled) }),
      );
    styleRules.push(...css.map((rule) => `.${className} ${rule}`));
  }
  if (styleRules.length)
    markup.body.push(Object.assign(create('style'), { textContent: styleRules.join('\n') }));
  return markup;
}
