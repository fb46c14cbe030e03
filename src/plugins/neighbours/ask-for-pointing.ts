import { windowOf } from '../../dom/elements.js';
import type { Feature } from '../../runtime/feature.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../shared/ask-for.js';

const POINTABLE = '[id],a[name],input,select,textarea';

/** Asks for the code that shows what is pointed at, once the items hold something that can be. */
export const askForPointing: Feature = {
  name: 'following links',
  isUsed: () => !isInstalled('pointing'),
  start({ container }) {
    const { Shopify } = windowOf(container) as { Shopify?: { designMode?: boolean } };
    const askIfNeeded = (): unknown =>
      (Shopify?.designMode || container.querySelector(POINTABLE)) && askFor('pointing', container);
    return {
      onMutation: ({ target, addedNodes }) => target !== container && addedNodes.length && askIfNeeded(),
      onChange: ({ items, page }) => (items || page) && askIfNeeded(),
    };
  },
};
