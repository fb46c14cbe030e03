import { isElement } from './elements.js';

export type Events = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

export function listen<Type extends keyof Events>(
  target: EventTarget,
  type: Type,
  listener: (event: Events[Type]) => void,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(type, listener as EventListener, options);
}

export const onAbort = (signal: AbortSignal, cleanUp: () => void): void => listen(signal, 'abort', cleanUp);

/** The element that an event began at, even inside a shadow root. */
export const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** The elements that an event has passed through on its way to the listener. */
export function pathInside(event: Event): HTMLElement[] {
  const path = event.composedPath();
  const listenerAt = path.findIndex((target) => target === event.currentTarget);
  return path.slice(0, listenerAt).filter(isElement);
}

/** Keeps an event from doing anything else. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export const hasModifier = ({ altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean =>
  altKey || ctrlKey || metaKey || shiftKey;

export const isActivationKey = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';
