// The elements that we make for controls.
import { windowOf, words } from '../dom/elements.js';
import { claim } from '../dom/marks.js';
import { adoptControlStyles } from './sheets.js';

const PUBLIC_PROPERTIES = [
  '--freighter-button-size',
  '--freighter-button-color',
  '--freighter-button-background',
  '--freighter-arrow-icon',
  '--freighter-dot-size',
  '--freighter-dot-color',
  '--freighter-dot-current-color',
];

export type Declaration = [name: string, value: string];

/** An element of ours for controls that stand outside a container. */
export function createHost(near: Node): [HTMLElement, ShadowRoot] {
  // It would lose its styles on moving to another document.
  const host = windowOf(near).document.createElement('freighter-controls');
  const shadow = host.attachShadow({ mode: 'open' });
  claim(host, 'controls');
  adoptControlStyles(shadow);
  return [host, shadow];
}

/** The value of a `part` attribute: each name with our prefix. */
export const partNames = (...names: (string | undefined)[]): string =>
  words(...names).replace(/\S+/g, 'freighter-$&');

export function addPart(parent: ParentNode, tag: string, part?: string): HTMLElement {
  const element = document.createElement(tag);
  if (part) element.setAttribute('part', partNames(part));
  if (tag === 'button') element.setAttribute('type', 'button');
  parent.append(element);
  return element;
}

/** An arrow's usual size, and the room around it, in px, as in controls-layer.css. */
export const ARROW_SIZE = 40;
export const ARROW_MARGIN = 8;
/** The strip of controls under a row, as in strip-room.css. */
export const STRIP_HEIGHT = ARROW_SIZE + 20;

/** The custom properties and the text colour that a child of `parent` lacks, and would have inherited inside the container. */
export function missingProperties(parent: Element | null, container: HTMLElement): Declaration[] {
  const wanted = getComputedStyle(container);
  const inherited = getComputedStyle(parent ?? container);
  return [...PUBLIC_PROPERTIES, 'color'].map((name) => {
    const value = wanted.getPropertyValue(name);
    return [
      name === 'color' ? '--freighter-text-color' : name,
      value === inherited.getPropertyValue(name) ? '' : value,
    ];
  });
}

export function setProperties({ style }: HTMLElement, declarations: Declaration[]): void {
  for (const [name, value] of declarations) style.setProperty(name, value);
}
