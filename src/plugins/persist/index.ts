import { rootOf } from '../../dom/elements.js';
import { MADE } from '../../dom/marks.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';

/** The stored format, which docs/visitors.md describes. Later releases must go on reading it. */
const VERSION = 1;

/** Names an element by its id, or else by the way down to it from an element that has one. */
function pathOf(element: Element): string {
  const root = rootOf(element);
  const { id, parentElement, localName } = element;
  const above = 'host' in root ? `${pathOf(root.host)}/` : '';
  if (id && root.getElementById(id) === element) return `${above}#${id}`;
  const alike = [...(element.parentNode?.children ?? [])].filter(
    (sibling) => sibling.localName === localName && !sibling.hasAttribute(MADE),
  );
  return `${parentElement ? `${pathOf(parentElement)}>` : above}${localName}:${alike.indexOf(element) + 1}`;
}

function storedIndex(key: string): number | undefined {
  try {
    const { version, index } = JSON.parse(sessionStorage.getItem(key) ?? '{}') as {
      version?: number;
      index: number;
    };
    return version === VERSION && Number.isInteger(index) && index >= 0 ? index : undefined;
  } catch {
    // Blocked or corrupt storage only means that the position is not remembered.
    return undefined;
  }
}

function store(key: string, index: number): void {
  try {
    sessionStorage.setItem(key, JSON.stringify({ version: VERSION, index }));
  } catch {
    // The same goes for storage that is full.
  }
}

/** Remembers the position for this tab. */
const feature: Feature = {
  precedence: 'first',
  isUsed: (options) => options.persist,
  start(carousel) {
    let key: string | undefined;
    return {
      onChange({ view }) {
        if (!view || !carousel.container.isConnected) return;
        if (!key) {
          key = `freighter:${location.pathname}${location.search} ${pathOf(carousel.container)}`;
          const index = storedIndex(key);
          if (index !== undefined) carousel.startAt(index);
        }
        if (carousel.hasMoved) store(key, carousel.position);
      },
    };
  },
};

export const persist: Plugin = { name: 'persist', features: [feature] };
