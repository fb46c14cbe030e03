// A field for every option in the table: the common ones first, and the rest folded away.
import { element } from '../demo/scripts/element.js';
import { type FieldEvents, type OptionField, createOptionField } from './option-field.js';
import { optionNamed } from './options.js';
import { COMMON_NAMES, FOLDED_GROUPS } from './wording.js';

export function createOptionFields(events: FieldEvents): OptionField {
  const fields: OptionField[] = [];
  function fieldFor(name: string): HTMLElement {
    const field = createOptionField(optionNamed(name), events);
    fields.push(field);
    return field.element;
  }
  const common = element('div', { class: 'common' }, ...COMMON_NAMES.map(fieldFor));
  const folded = FOLDED_GROUPS.map(({ heading, names }) =>
    element('details', {}, element('summary', {}, heading), ...names.map(fieldFor)),
  );
  return {
    element: element('div', { id: 'fields' }, common, ...folded),
    open: (values) => fields.forEach((field) => field.open(values)),
    refresh: (values) => fields.forEach((field) => field.refresh(values)),
  };
}
