// A labelled control for every option in the table.
import { element } from '../scripts/element.js';
import { createField, textBox } from './field.js';
import { GROUPS, titleOf } from './groups.js';
import { OPTIONS, defaultOf, tidyValue } from './options.js';

function controlFor({ name, choices, fallback }) {
  if (choices) return element('select', {}, ...choices.map((choice) => new Option(choice)));
  if (typeof fallback === 'boolean') return element('input', { type: 'checkbox', role: 'switch' });
  if (typeof fallback !== 'object') return textBox(fallback);
  return textBox(name === 'labels' ? 'previous: Back; next: Forward' : 'color: white; background: navy');
}

function fieldFor(name, onChange) {
  const option = OPTIONS.get(name);
  return createField({
    name,
    title: titleOf(name),
    hint: option.description,
    control: controlFor(option),
    accept: (text) => onChange(name, tidyValue(name, text)),
  });
}

/** Fills `parent` with the controls, and gives the functions that put values into them. */
export function createOptionFields(parent, onChange) {
  const fields = GROUPS.flatMap(([heading, names], index) => {
    const group = names.map((name) => fieldFor(name, onChange));
    const section = element(
      'details',
      {},
      element('summary', {}, heading),
      ...group.map((field) => field.element),
    );
    section.open = index === 0;
    parent.append(section);
    return group;
  });
  const picked = fields.filter(({ control }) => control.type !== 'text');
  const typed = fields.filter((field) => !picked.includes(field));

  return {
    /** A list or switch shows what is in force, which another option can change. */
    showPicked: (values) => picked.forEach(({ name, show }) => show(values[name] || defaultOf(name, values))),
    showTyped: (values) => typed.forEach(({ name, show }) => show(values[name] ?? '')),
  };
}
