import type { Root } from '../dom/elements.js';
import overlayStyles from './overlay.css';
import rowStyles from './row.css';

/** The CSS that a layout or a feature brings. */
export interface Styles {
  /** For the author's elements. It goes into our cascade layer, and applies on a screen only. */
  page?: string;
  /** For our controls, inside their shadow root. */
  controls?: string;
}

let added: Styles[] = [];
const sheets: Partial<Record<keyof Styles, CSSStyleSheet>> = {};

/** Call before any carousel starts. Later styles win over earlier ones. */
export function useStyles(styles: Styles[]): void {
  added = styles;
}

function createSheet(kind: keyof Styles): CSSStyleSheet {
  const text = added.map((styles) => styles[kind] ?? '').join('');
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    kind === 'page' ? `${rowStyles}@layer freighter{@media screen{${text}}}` : overlayStyles + text,
  );
  return sheet;
}

/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopt({ adoptedStyleSheets }: Root, kind: keyof Styles): void {
  const sheet = (sheets[kind] ??= createSheet(kind));
  // A detached element is its own root, and has no sheets.
  if (adoptedStyleSheets?.includes(sheet) === false) adoptedStyleSheets.push(sheet);
}

export const adoptPageStyles = (root: Root): void => adopt(root, 'page');
export const adoptControlStyles = (root: Root): void => adopt(root, 'controls');
