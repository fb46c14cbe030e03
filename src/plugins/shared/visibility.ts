import { isRendered } from '../../dom/elements.js';
import { onScreen } from '../../dom/shared-observers.js';
import type { Scope } from '../../runtime/plugin.js';

/** Whether an element is in a state to hold the focus. */
export const isUsable = (element: Element): boolean => isRendered(element) && !element.closest('[inert]');

export function watchOnScreen(
  element: Element,
  scope: Scope,
  onChange: (isOnScreen: boolean) => void,
  observer = onScreen,
): void {
  const hear = (entries: IntersectionObserverEntry[]): void =>
    scope.attempt(() => onChange(Boolean(entries.at(-1)?.isIntersecting)));
  observer.add(element, hear);
  scope.onEnd(() => observer.remove(element, hear));
}
