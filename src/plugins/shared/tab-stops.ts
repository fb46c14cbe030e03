import { allFrom } from '../../dom/elements.js';
import { isUsable } from './visibility.js';

/** These elements and all that is in them, in open shadow roots too. */
export const everythingIn = (elements: Iterable<Element>): HTMLElement[] =>
  [...elements]
    .flatMap((element) => allFrom(element, '*'))
    .flatMap((element) => [element, ...everythingIn(element.shadowRoot?.children ?? [])]);

export const isTabStop = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 &&
  !element.matches(
    ':disabled,a:not([href]),video:not([controls]),details,details:not([open])>:not(summary) *',
  ) &&
  isUsable(element) &&
  getComputedStyle(element).visibility === 'visible';
