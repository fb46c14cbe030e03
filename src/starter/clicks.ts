// A click that needs a part is kept until that part has come.
import { originOf, swallow } from '../dom/events.js';
import { MANIFESTS, type PluginName } from '../options/table.js';
import { hasPictureExtension } from '../plugins/shared/picture-link.js';
import { awaitPart, exportsByPart } from './parts.js';

/** The plugins that each container has asked for. */
export const pluginsByContainer = new WeakMap<EventTarget, PluginName[]>();

const OWN_JOB = 'a[href],button,input,select,textarea,label,summary';

let latest: Event | undefined;
let isRepeating = false;

export function keepClick(click: MouseEvent): void {
  const target = originOf(click);
  const control = target.closest?.<HTMLAnchorElement>(OWN_JOB);
  const isOnPicture = !control || hasPictureExtension(control) || target.closest('[data-freighter-full]');
  const asked = isOnPicture
    ? click.composedPath().flatMap((element) => pluginsByContainer.get(element) ?? [])
    : [];
  const [missing] =
    MANIFESTS.find(
      ([name, { takesClicks, attributes }]) =>
        takesClicks &&
        !(name in exportsByPart) &&
        (asked.includes(name) || attributes?.some((each) => target.closest?.(`[${each}]`))),
    ) ?? [];
  if (!missing || isRepeating || click.ctrlKey || click.metaKey) return;

  swallow(click);
  latest = click;
  // A task later, the carousel has taken the part on.
  void awaitPart(missing).then(() =>
    setTimeout(() => {
      isRepeating = true;
      if (latest === click) target.dispatchEvent(new MouseEvent('click', click));
      isRepeating = false;
    }),
  );
}
