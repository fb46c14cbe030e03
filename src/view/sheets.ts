import { type PageWindow, type Root, windowOf } from '../dom/elements.js';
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
/** A sheet serves only the document whose window made it. */
const sheetsByDocument = new WeakMap<Document, Partial<Record<keyof Styles, CSSStyleSheet>>>();

/** Call before any carousel starts. Later styles win over earlier ones. */
export function useStyles(styles: Styles[]): void {
  added = styles;
}

function createSheet(kind: keyof Styles, view: PageWindow): CSSStyleSheet {
  const text = added.map((styles) => styles[kind] ?? '').join('');
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(
    kind === 'page' ? `${rowStyles}@layer freighter{@media screen{${text}}}` : overlayStyles + text,
  );
  return sheet;
}

/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopt(root: Root, kind: keyof Styles): void {
  const { adoptedStyleSheets } = root;
  const view = windowOf(root);
  const sheets = sheetsByDocument.get(view.document) ?? {};
  sheetsByDocument.set(view.document, sheets);
  const sheet = (sheets[kind] ??= createSheet(kind, view));
  // A detached element is its own root, and has no sheets.
  if (adoptedStyleSheets?.includes(sheet) === false) adoptedStyleSheets.push(sheet);
}

export const adoptPageStyles = (root: Root): void => adopt(root, 'page');
export const adoptControlStyles = (root: Root): void => adopt(root, 'controls');
