import { element } from './element.js';

const CONFIRMATION_TIME = 2500;

/**
 * A button that copies `getText()`. Where the clipboard is closed to the page, `fallBack` says what to do.
 * @param {string} label
 * @param {() => string} getText
 * @param {() => string} fallBack
 */
export function copyButton(label, getText, fallBack) {
  const button = element('button', { type: 'button', 'aria-live': 'polite' }, label);
  let timer;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(getText());
      button.textContent = 'Copied';
    } catch {
      button.textContent = fallBack();
    }
    clearTimeout(timer);
    timer = setTimeout(() => (button.textContent = label), CONFIRMATION_TIME);
  });
  return button;
}
