import { windowOf } from '../../dom/elements.js';
import { listen, originOf, swallow } from '../../dom/events.js';
import type { PageFeature, Plugin } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { everythingIn, isTabStop } from '../shared/tab-stops.js';

/** The browser's own modal needs no help. */
const SCRIPTED_MODAL = '[aria-modal=true]:not(dialog)';
/** Tab goes through their own parts first, and across a seam it does not follow the page's order. */
const HAS_OWN_ORDER = 'video,audio,[type^=date],[type=time],[data-freighter-seam] *';

const isControl = (element: Element): boolean =>
  [...carousels.values()].some(({ controls }) => controls.layer.contains(element));

function steerTab(event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const modal = key === 'Tab' && (event.target as Element).closest?.(SCRIPTED_MODAL);
  const origin = originOf(event);
  if (!modal || ctrlKey || metaKey || altKey || origin.matches(HAS_OWN_ORDER)) return;

  const inTurn = everythingIn([modal]);
  if (shiftKey) inTurn.reverse();
  const ahead = inTurn.slice(inTurn.indexOf(origin) + 1).filter(isTabStop);
  const next = ahead[0] ?? inTurn.find(isTabStop);
  if (!next || !isControl(next) || !ahead.every(isControl) || origin.closest('dialog')) return;
  swallow(event);
  next.focus();
}

/**
 * A modal's script sends Tab round from the last thing that it can find to the first, and it cannot find our controls.
 * Where one of them comes next, this moves the focus ahead of it.
 */
const passFocusTraps: PageFeature = {
  watch: (root) => listen(windowOf(root), 'keydown', steerTab, { capture: true }),
};

export const focusTraps: Plugin = { name: 'focusTraps', pageFeatures: [passFocusTraps] };
