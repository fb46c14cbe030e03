export type Root = Document | ShadowRoot;

export const LIST = 'ul,ol,[role=list]';
/** Elements whose text is code. */
export const CODE = 'script,style';

/** Not `instanceof`, which fails for an element that another window made, as an editor does for its frame. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === Node.ELEMENT_NODE;

/** As opposed to SVG or MathML, which cannot be made inert. */
export const isHtmlElement = (value: unknown): value is HTMLElement => isElement(value) && 'inert' in value;

export const all = <Found extends Element = HTMLElement>(parent: ParentNode, selector: string): Found[] => [
  ...parent.querySelectorAll<Found>(selector),
];

/** Like `all`, but `element` itself may be among them. */
export const allFrom = <Found extends Element = HTMLElement>(element: Element, selector: string): Found[] => [
  ...(element.matches(selector) ? [element as Found] : []),
  ...all<Found>(element, selector),
];

export const rootOf = (node: Node): Root => node.getRootNode() as Root;

export const isParsed = (): boolean => document.readyState !== 'loading';

/** The element that an event began at, even inside a shadow root. */
export const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** The element that a selector or a bare id names. */
export function lookUp(from: Node, name: string): Element | null {
  const root = rootOf(from);
  try {
    return root.getElementById(name.replace(/^#/, '')) ?? root.querySelector(name);
  } catch {
    return null;
  }
}

/** Sets an attribute of an element of ours, or removes it for `false`. An unchanged value is not written. */
export function setAttribute(element: Element, name: string, value: string | false | null): void {
  if (typeof value !== 'string') element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

type Events = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

/** Listens until `signal` aborts. */
export function listen<Type extends keyof Events>(
  target: EventTarget,
  type: Type,
  listener: (event: Events[Type]) => void,
  signal?: AbortSignal,
  capture?: boolean,
): void {
  target.addEventListener(type, listener as EventListener, { signal, capture });
}

export const onAbort = (signal: AbortSignal, cleanUp: () => void): void => listen(signal, 'abort', cleanUp);

/** Keeps an event from doing anything else. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
