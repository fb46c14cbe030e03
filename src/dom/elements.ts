export type Root = Document | ShadowRoot;

export const LIST = 'ul,ol,[role=list]';
/** Elements whose text is code. */
export const CODE = 'script,style';

const ELEMENT_NODE = 1;

export const isText = (node: Node): node is Text => node.nodeType === node.TEXT_NODE;

/** Not `instanceof`, which fails for an element that another window made, as an editor does for its frame. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === ELEMENT_NODE;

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

export type PageWindow = Window & typeof globalThis;

/** For a node in a frame, that is not the window that this script runs in. */
export const windowOf = (node: Node): PageWindow =>
  (node.ownerDocument ?? (node as Document)).defaultView ?? window;

export const isParsed = (): boolean => document.readyState !== 'loading';

/** Whether the parser has gone past a node's end. */
export const isParsedPast = (node: Node | null): boolean =>
  isParsed() || (node !== null && (node.nextSibling !== null || isParsedPast(node.parentNode)));

/** The parent element, or for the top of a shadow root its host. */
export const parentOf = (node: Node): Element | undefined =>
  node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;

/** Every element above a node, nearest first, through shadow roots too. */
export function ancestorsOf(node: Node): Element[] {
  const parent = parentOf(node);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export const isRendered = (element: Element): boolean => element.getClientRects().length > 0;

/** Sets an attribute, or removes it for `undefined`. An unchanged value is not written. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets or removes an attribute for the time of a measurement, and gives the way to put it back. */
export function setForNow(element: Element, name: string, value?: string): () => void {
  const before = element.getAttribute(name) ?? undefined;
  setAttribute(element, name, value);
  return () => setAttribute(element, name, before);
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** An attribute's value that is there only under a condition. */
export const when = (condition: boolean, value = ''): string | undefined => (condition ? value : undefined);

/** The words that are there, as one attribute value. */
export const words = (...candidates: (string | undefined)[]): string => candidates.filter(Boolean).join(' ');
