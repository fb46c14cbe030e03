import { rootOf } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { MADE } from '../dom/marks.js';

/** The stored format, which docs/visitors.md describes. Later releases must go on reading it. */
const VERSION = 1;

/** Names an element by its id, or else by the way down to it from an element that has one. */
function pathOf(element: Element): string {
  const root = rootOf(element);
  const { id, parentElement, localName } = element;
  const above = (root as ShadowRoot).host ? `${pathOf((root as ShadowRoot).host)}/` : '';
  if (id && root.getElementById?.(id) === element) return `${above}#${id}`;
  const alike = [...(element.parentNode?.children ?? [])].filter(
    (sibling) => sibling.localName === localName && !sibling.hasAttribute(MADE),
  );
  return `${parentElement ? `${pathOf(parentElement)}>` : above}${localName}:${alike.indexOf(element) + 1}`;
}

export const persist: Feature = (carousel) => {
  let key: string | undefined;

  carousel.on('refresh', () => {
    if (!carousel.options.persist || !carousel.container.isConnected) return;
    try {
      if (!key) {
        key = `freighter:${location.pathname}${location.search} ${pathOf(carousel.container)}`;
        const { version, index } = JSON.parse(sessionStorage.getItem(key) ?? '{}') as {
          version?: number;
          index: number;
        };
        if (version === VERSION && Number.isInteger(index) && index >= 0) carousel.startAt(index);
      }
      if (carousel.hasMoved)
        sessionStorage.setItem(key, JSON.stringify({ version: VERSION, index: carousel.position }));
    } catch {
      // Blocked, full or corrupt storage only means that the position is not remembered.
    }
  });
};
