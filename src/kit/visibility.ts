import { isRendered } from '../dom/elements.js';
import type { Scope } from '../engine/scope.js';

/** Whether an element is in a state to hold the focus. */
export const isUsable = (element: Element): boolean => isRendered(element) && !element.closest('[inert]');

export function watchOnScreen(element: Element, scope: Scope, onChange: (isOnScreen: boolean) => void): void {
  const observer = new IntersectionObserver((entries) =>
    scope.attempt(() => onChange(Boolean(entries.at(-1)?.isIntersecting))),
  );
  observer.observe(element);
  scope.onEnd(() => observer.disconnect());
}
