import { LIST, all } from '../dom/elements.js';
import { MADE } from '../dom/marks.js';
import { withoutHidden } from './probe.js';

/** What a container holds. */
export interface Contents {
  items: HTMLElement[];
  /** The elements between the container and its items. */
  wrappers: HTMLElement[];
  /** What stays visible outside the row, and how many of those come before it. */
  asides: HTMLElement[];
  asidesBefore: number;
}

const DEBRIS = `script,style,template,link,br,noscript,[${MADE}]`;
const ASIDE = 'figcaption,[data-freighter-ignore]';

/** How many pictures a paragraph without text holds, or NaN if it is anything else. */
const picturesIn = (element: Element): number =>
  element.localName === 'p' &&
  !element.textContent.trim() &&
  !element.querySelector(':not(br,img,picture,source,a,noscript)')
    ? all(element, 'img').length
    : NaN;

function contentOf(parent: Element): HTMLElement[] {
  const content: HTMLElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (!child.matches(DEBRIS) && picturesIn(child) !== 0) content.push(child as HTMLElement);
  }
  return withoutHidden(content);
}

/** The one child that is, or wraps nothing but, a list. */
function pathToList(content: HTMLElement[]): HTMLElement | undefined {
  const [only, another] = content.filter((child) => !child.matches(ASIDE));
  return only && !another && (only.matches(LIST) || (only.querySelector(LIST) && pathToList(contentOf(only))))
    ? only
    : undefined;
}

export function findItems(container: HTMLElement, selector: string): Contents {
  const contents: Contents = { items: [], wrappers: [], asides: [], asidesBefore: 0 };
  const named = new Set(selector ? all(container, selector) : []);
  const aboveNamed = new Set<Node | null>([container]);
  for (const element of named) {
    for (let parent = element.parentNode; !aboveNamed.has(parent); parent = parent?.parentNode ?? null)
      aboveNamed.add(parent);
  }

  function collect(parent: HTMLElement): void {
    const content = contentOf(parent);
    const listPath = selector || parent.matches(LIST) ? undefined : pathToList(content);
    for (const child of content) {
      const isAside = child.matches(ASIDE);
      if (
        !isAside &&
        (selector ? aboveNamed.has(child) && !named.has(child) : child === listPath || picturesIn(child) > 1)
      ) {
        contents.wrappers.push(child);
        collect(child);
      } else if (isAside || (selector && !named.has(child))) {
        contents.asides.push(child);
        if (!contents.items.length) contents.asidesBefore++;
      } else contents.items.push(child);
    }
  }
  collect(container);
  return contents;
}
