// A click that needs a part is kept until that part has come.
import { originOf, swallow } from '../dom/events.js';
import { MANIFESTS, type PluginName } from '../options/table.js';
import { hasPictureExtension } from '../plugins/shared/picture-link.js';
import { awaitPart, exportsByPart } from './parts.js';

/** The plugins that each container has asked for. */
export const pluginsByContainer = new WeakMap<EventTarget, PluginName[]>();

let latest: Event | undefined;

export function keepClick(click: MouseEvent): void {
  const target = originOf(click);
  const control = target.closest?.<HTMLAnchorElement>('a[href],button,input,select,textarea,label,summary');
  const isOnPicture = !control || hasPictureExtension(control) || target.closest('[data-freighter-full]');
  const asked = click
    .composedPath()
    .flatMap((element) => (isOnPicture && pluginsByContainer.get(element)) || []);
  const missing = MANIFESTS.find(
    ([name, { takesClicks, attributes }]) =>
      takesClicks &&
      !(name in exportsByPart) &&
      (asked.includes(name) || attributes?.some((each) => target.closest?.(`[${each}]`))),
  );
  if (!missing || click === latest || click.ctrlKey || click.metaKey) return;

  swallow(click);
  const repeat = (latest = new MouseEvent('click', click));
  // A task later, the carousel has taken the part on.
  void awaitPart(missing[0]).then(() => setTimeout(() => repeat === latest && target.dispatchEvent(repeat)));
}
