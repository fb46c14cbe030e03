import { element } from '../scripts/element.js';

/** The option table marks code with backticks. */
const withCode = (text) =>
  text.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part));

/**
 * Gives a control its label, hint and error message. `accept` takes each new text, and throws a message to
 * refuse it.
 */
export function createField({ name, title, hint, control, accept }) {
  const isSwitch = control.type === 'checkbox';
  const error = element('p', { id: `${name}-error`, class: 'error', 'aria-live': 'polite' });
  Object.assign(control, { name, id: `${name}-control` });
  control.setAttribute('aria-describedby', `${name}-error ${name}-hint`);

  function showError(message) {
    error.textContent = message;
    control.ariaInvalid = message ? 'true' : null;
  }

  function read({ type }) {
    try {
      accept(isSwitch ? String(control.checked) : control.value);
      showError('');
    } catch ({ message }) {
      // Half-typed text is not yet a mistake: wait for Enter, or for focus to leave.
      if (type === 'change') showError(message);
    }
  }
  control.addEventListener('input', read);
  control.addEventListener('change', read);

  return {
    name,
    control,
    element: element(
      'div',
      { class: 'field' },
      element('label', { for: control.id }, title),
      control,
      error,
      element('p', { id: `${name}-hint`, class: 'hint' }, ...withCode(hint)),
    ),
    show(value) {
      if (isSwitch) control.checked = value === 'true';
      else control.value = value;
      showError('');
    },
  };
}

export const textBox = (placeholder = '') =>
  element('input', {
    type: 'text',
    placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
  });
