import type { Root } from '../dom/elements.js';
import controls from './controls.css';
import page from './page.css';

/** Adopted sheets pass a strict Content Security Policy; a `<style>` element does not. */
function adopter(text: string): (root: Root) => void {
  let sheet: CSSStyleSheet | undefined;
  return ({ adoptedStyleSheets }) => {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(text);
    // A detached element is its own root, and has no sheets.
    if (adoptedStyleSheets?.includes(sheet) === false) adoptedStyleSheets.push(sheet);
  };
}

export const adoptPageStyles = adopter(page);
export const adoptControlStyles = adopter(controls);
