import { rootOf } from './elements.js';

/** The element that a selector or a bare id names. */
export function lookUp(from: Node, name: string): Element | null {
  const root = rootOf(from);
  try {
    return root.getElementById(name.replace(/^#/, '')) ?? root.querySelector(name);
  } catch {
    return null;
  }
}
