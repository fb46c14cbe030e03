import { all } from '../../dom/elements.js';
import { isInLoadedContent, loadedContent } from '../../dom/loaded-content.js';
import { insertItems } from '../../render/insert.js';
import type { Carousel } from '../../runtime/plugin.js';
import { DETAIL } from '../shared/templates/template.js';

/** Beside the items, not inside one: a template in an item is that item's own business. */
export const itemTemplate = ({ container, items }: Carousel): HTMLTemplateElement | undefined =>
  all<HTMLTemplateElement>(container, `template:not(${DETAIL},[data-freighter-for])`).find(
    (template) => !isInLoadedContent(template, container) && !items.some((item) => item.contains(template)),
  );

/** `stale` is all that the load before put there, which need not all be items. */
export function replaceItems(carousel: Carousel, fresh: HTMLElement[], stale: HTMLElement[] = []): void {
  const { items, container, contents } = carousel;
  const place = stale.find((element) => container.contains(element));
  for (const item of fresh) loadedContent.add(item);
  const rowElement = itemTemplate(carousel)?.parentElement ?? contents.rowElement;
  insertItems({ ...contents, rowElement, items: place ? [place] : items }, fresh, 0);
  for (const element of [...items, ...stale]) if (container.contains(element)) element.remove();
}
