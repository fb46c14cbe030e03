import { isHtmlElement, windowOf } from '../../dom/elements.js';
import { MADE } from '../../dom/marks.js';
import { LIVE } from '../../render/attributes.js';
import type { Carousel } from '../../runtime/plugin.js';
import { DIALOG } from '../shared/gestures.js';

/** How a carousel's contents take part in the page's stacking. */
export interface Layers {
  /** Whether something in it has business outside: a fixed layer, a blend with what is behind, or a menu in use. */
  reachOut: boolean;
  /** Whether anything that shows is fixed to the window, which containment would undo. */
  holdsFixed: boolean;
  /** Whether something has a negative `z-index`, and no fixed layer forbids its item to be a stacking context. */
  isUnderlaid: boolean;
  /** The `z-index` that lies above the contents, and below any fixed layer. */
  level: number;
  modal?: Element;
}

const levelOf = ({ zIndex }: CSSStyleDeclaration): number => Number(zIndex) || 0;

const isOpen = ({ visibility, opacity, pointerEvents }: CSSStyleDeclaration): boolean =>
  visibility === 'visible' && (opacity !== '0' || pointerEvents !== 'none');

/** A dialog that is on the screen, or any layer over the screen's middle. */
function isModal(layer: Element, { left, right, top, bottom }: DOMRect): boolean {
  const { innerWidth, innerHeight } = windowOf(layer);
  const share = layer.matches(DIALOG) || layer.querySelector(DIALOG) ? 1 : 0.5;
  return (
    left < share * innerWidth &&
    top < share * innerHeight &&
    right > (1 - share) * innerWidth &&
    bottom > (1 - share) * innerHeight
  );
}

/** Reads the styles in `roots`. Of a long list, only what is displayed is looked at. */
export function findLayers({ contents, row, displayed }: Carousel, roots: Iterable<Element>): Layers {
  let highest = 0;
  let lowest = 0;
  let lowestFixed = Infinity;
  let holdsFixed = false;
  let blends = false;
  let isInUse = false;
  let modal: Element | undefined;

  function visitFixed(element: Element, style: CSSStyleDeclaration): void {
    const [box] = isOpen(style) ? element.getClientRects() : [];
    if (!box) return;
    holdsFixed = true;
    // One with no `z-index` is a backdrop to its item, as in a parallax.
    if (levelOf(style) < 1 && !element.matches(DIALOG)) return;
    lowestFixed = Math.min(lowestFixed, levelOf(style));
    if (isModal(element, box)) modal = element;
  }

  function visit(element: Element): void {
    const style = getComputedStyle(element);
    const isContainer = element.hasAttribute(LIVE);
    if (style.display === 'none' || element.hasAttribute(MADE)) return;
    if (style.position === 'fixed' && !isContainer) return visitFixed(element, style);
    highest = Math.max(highest, levelOf(style));
    lowest = Math.min(lowest, levelOf(style));
    blends ||= !isContainer && style.mixBlendMode !== 'normal';
    isInUse ||= !row.isClipped && !isContainer && element.matches(':hover,:focus');
    // A drawing may have thousands of parts, and none is a layer.
    if (!isHtmlElement(element)) return;
    const children = element === contents.rowElement ? [...displayed, ...contents.asides] : element.children;
    for (const child of children) visit(child);
    if (!isContainer) for (const child of element.shadowRoot?.children ?? []) visit(child);
  }

  for (const root of roots) visit(root);
  return {
    reachOut: lowestFixed < Infinity || blends || (isInUse && highest > 0),
    holdsFixed,
    isUnderlaid: lowest < 0 && lowestFixed === Infinity,
    level: Math.max(1, Math.min(highest + 1, lowestFixed - 1)),
    modal,
  };
}
