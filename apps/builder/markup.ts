// Turns settings into elements, in each of the three forms. The preview and the copied code both come from here.
import { isClassName, selectorOf } from './block.js';
import { classesFor } from './classes.js';
import { differences } from './defaults.js';
import { FIRST_WAIT, IS_ON, type Values, optionNamed } from './options.js';
import { PRESETS } from './presets.js';
import { type Form, type Settings, valuesInUse } from './settings.js';
import { allAsTaught } from './spelling.js';

type Attributes = Record<string, string>;

/** What a form puts on the container, and what it leaves to a rule. */
interface Asking {
  attributes?: Attributes;
  classes?: string[];
  ruled?: Values;
}

export interface Markup extends Asking {
  rule?: Element;
  /** The sample block, and its style. */
  body: [block: Element, style: Element];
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

/** The class by which a rule finds a block that is given classes, to bring it what fits in none. */
export const markerOf = ({ preset, block }: Settings): string => (isClassName(block) ? block : preset);

export function markupOf(settings: Settings, form: Form): Markup {
  const { preset, block } = settings;
  const { items, css } = PRESETS[preset].sample;
  // Never the name of the person's block, which the sample's styles would then reach.
  const className = preset;
  const { [FIRST_WAIT]: firstWait, ...ofContainer } = allAsTaught(differences(valuesInUse(settings)));
  const asking = ASK[form](ofContainer);

  const classList = [className, ...(asking.classes ?? [])].join(' ');
  const container = create('div', { class: classList, ...asking.attributes });
  container.innerHTML = items.join('');
  if (firstWait) container.firstElementChild?.setAttribute('data-freighter-interval', firstWait);
  // A deep link needs something to name.
  if (ofContainer.hash)
    [...container.children].forEach((item, index) => (item.id = `${className}-${index + 1}`));

  const style = create('style');
  style.textContent = css.map((rule) => `.${className} ${rule}`).join('\n');
  const selector = selectorOf(form === 'rule' ? block : markerOf(settings));
  const rule =
    asking.ruled && create('template', { 'data-freighter-for': selector, ...attributesOf(asking.ruled) });
  return { ...asking, rule, body: [container, style] };
}
