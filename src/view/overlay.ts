import { setAttribute } from '../dom/elements.js';
import { claim } from '../dom/marks.js';
import type { Layout } from '../layouts/layout.js';
import { adoptControlStyles } from '../styles/sheets.js';
import { CROWD, words } from './state.js';

const PUBLIC_PROPERTIES = ['button-size', 'button-color', 'button-background', 'dot-color'].map(
  (name) => `--freighter-${name}`,
);

/** Where a carousel's controls live, outside the author's children. */
export interface Overlay {
  layer: HTMLElement;
  shadow: ShadowRoot;
  /** For a container that cannot hold the controls itself: the element beside it that does. */
  sibling?: HTMLElement;
  /** Call before styles are next worked out, whenever items may have been added. */
  expectItems: () => void;
  /** Reads what `place` needs from the page, while the other carousels are reading too. */
  measure: () => void;
  place: (layout: Layout, isShown: boolean) => void;
  remove: () => void;
}

const ourShadows = new WeakMap<Element, ShadowRoot>();

/** An element of ours for controls that stand outside a container. */
export function createHost(): [HTMLElement, ShadowRoot] {
  const host = document.createElement('freighter-controls');
  const shadow = host.attachShadow({ mode: 'open' });
  claim(host, 'controls');
  adoptControlStyles(shadow);
  return [host, shadow];
}

export const partNames = (...names: unknown[]): string => words(...names).replace(/\S+/g, 'freighter-$&');

export function addPart(parent: ParentNode, tag: string, part?: string): HTMLElement {
  const element = document.createElement(tag);
  if (part) element.setAttribute('part', partNames(part));
  if (tag === 'button') element.setAttribute('type', 'button');
  parent.append(element);
  return element;
}

type Declaration = [name: string, value: string];

/** The custom properties that a child of `parent` lacks, and would have inherited inside the container. */
export function missingProperties(parent: Element | null, container: HTMLElement): Declaration[] {
  const [wanted, inherited] = [getComputedStyle(container), getComputedStyle(parent ?? container)];
  return PUBLIC_PROPERTIES.map((name) => {
    const value = wanted.getPropertyValue(name);
    return [name, value === inherited.getPropertyValue(name) ? '' : value];
  });
}

export function setProperties({ style }: HTMLElement, declarations: Declaration[]): void {
  for (const [name, value] of declarations) style.setProperty(name, value);
}

function shadowOf(container: HTMLElement): ShadowRoot | undefined {
  // A list may own nothing but list items, and a custom element may want a shadow root of its own.
  if (
    !ourShadows.has(container) &&
    container.role !== 'list' &&
    !container.localName.includes('-') &&
    !container.shadowRoot
  ) {
    try {
      const shadow = container.attachShadow({ mode: 'open' });
      addPart(shadow, 'slot');
      adoptControlStyles(shadow);
      ourShadows.set(container, shadow);
    } catch {
      // `ul`, `ol` and `figure`, among others, cannot have one.
    }
  }
  return ourShadows.get(container);
}

export function createOverlay(container: HTMLElement, anchorName: string): Overlay {
  const ownShadow = shadowOf(container);
  const [sibling, shadow] = ownShadow ? [undefined, ownShadow] : createHost();
  const layer = document.createElement('div');
  layer.hidden = true;
  shadow.prepend(layer);
  sibling?.setAttribute('data-freighter-beside', '');
  let rebuilds = 0;
  let direction = '';
  let inherited: Declaration[] = [];

  return {
    layer,
    shadow,
    sibling,
    expectItems() {
      // Firefox takes quadratic time to add undisplayed children to a slot. A new counter makes it start afresh.
      if (container.childElementCount > CROWD)
        shadow.querySelector('slot')?.style.setProperty('counter-reset', `freighter ${++rebuilds}`);
    },
    measure() {
      if (!sibling) return;
      inherited = missingProperties(container.parentElement, container);
      direction = getComputedStyle(container).direction;
    },
    place(
      {
        axis: {
          forward: [x, y],
        },
        margin = '',
      },
      isShown,
    ) {
      setAttribute(layer, 'class', words('layer', y && 'down'));
      layer.hidden = !isShown;
      layer.style.marginInline = margin;
      layer.style.setProperty('--forward', `${Math.atan2(y, x)}rad`);
      if (!sibling) return;
      if (container.nextElementSibling !== sibling) container.after(sibling);
      sibling.inert = container.inert;
      layer.dir = direction;
      setProperties(sibling, [...inherited, ['--freighter-anchor', anchorName]]);
    },
    remove() {
      layer.remove();
      sibling?.remove();
    },
  };
}
