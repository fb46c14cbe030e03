import { type Root, windowOf } from '../dom/elements.js';
import layerStyles from './controls-layer.css';
import rowStyles from './row.css';

/** The CSS that a layout or a feature brings. */
export interface Styles {
  /** For the author's elements. It goes into our cascade layer, and applies on a screen only. */
  page?: string;
  /** For our controls, inside their shadow root. */
  controls?: string;
}

interface Sheet {
  rules: CSSStyleSheet;
  /** How many styles were needed when it was last filled. */
  filledWith?: number;
}

let known: Styles[] = [];
/** The rest cost a page no parsing and no matching. */
const needed = new Set<Styles>();
/** A sheet serves only the document whose window made it. */
const sheetsByDocument = new WeakMap<Document, Partial<Record<keyof Styles, Sheet>>>();

/** Call before any carousel starts. Later styles win over earlier ones, whichever are needed first. */
export function orderStyles(styles: Styles[]): void {
  known = styles;
}

/** They take effect in a document when styles are next adopted there, and stay from then on. */
export function needStyles(...owners: { styles?: Styles }[]): void {
  for (const { styles } of owners) if (styles) needed.add(styles);
}

function fill(sheet: Sheet | undefined, kind: keyof Styles): void {
  if (!sheet || sheet.filledWith === needed.size) return;
  const text = known.map((styles) => (needed.has(styles) ? styles[kind] : '')).join('');
  sheet.rules.replaceSync(
    kind === 'page' ? `${rowStyles}@layer freighter{@media screen{${text}}}` : layerStyles + text,
  );
  sheet.filledWith = needed.size;
}

/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopt(root: Root, kind: keyof Styles): void {
  const { adoptedStyleSheets } = root;
  const view = windowOf(root);
  const sheets = sheetsByDocument.get(view.document) ?? {};
  sheetsByDocument.set(view.document, sheets);
  const { rules } = (sheets[kind] ??= { rules: new view.CSSStyleSheet() });
  fill(sheets.page, 'page');
  fill(sheets.controls, 'controls');
  // A detached element is its own root, and has no sheets.
  if (adoptedStyleSheets?.includes(rules) === false) adoptedStyleSheets.push(rules);
}

export const adoptPageStyles = (root: Root): void => adopt(root, 'page');
export const adoptControlStyles = (root: Root): void => adopt(root, 'controls');
