import { copyButton } from './copy-button.js';
import { element } from './element.js';

/** The group that matches gives the class. */
const TOKEN = /(?<tag><\/?[\w-]+|>)|(?<value>"[^"]*")|(?<option>\bdata-[\w-]+)|\w+|\s+|[^]/g;

const highlight = (code) =>
  [...code.matchAll(TOKEN)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? element('span', { class: kind }, text) : text;
  });

/**
 * Colored code with a Copy button.
 * @param {string} title
 * @param {string} code
 */
export function codePanel(title, code) {
  // It scrolls, so the keyboard must be able to reach it.
  const listing = element('pre', { tabindex: 0, role: 'group', 'aria-label': title }, ...highlight(code));
  const copy = copyButton(
    'Copy',
    () => code,
    () => {
      getSelection().selectAllChildren(listing);
      return 'Selected: copy it now';
    },
  );
  return element('div', { class: 'code' }, element('div', { class: 'code-bar' }, title, copy), listing);
}
