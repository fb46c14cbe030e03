// Finds a block, and its items, among the editor's own elements.
import type { Screen } from './attributes.js';

/** Blocks that list posts, and what selects each post. The editor also holds a hidden one. */
const LISTED: Partial<Record<string, string>> = {
  'core/query': '.wp-block-post',
  'core/latest-posts': 'li',
  'woocommerce/product-collection': '.wc-block-product',
};

/** The canvas is in a frame, unless an older block or a meta box keeps it out. */
export function elementOf(clientId: string): HTMLElement | null {
  const frame = document.querySelector<HTMLIFrameElement>('iframe[name="editor-canvas"]');
  return (frame?.contentDocument ?? document).getElementById(`block-${clientId}`);
}

function itemsOf(element: HTMLElement | null): HTMLElement[] {
  if (!element) return [];
  const selector = LISTED[element.dataset.type ?? ''] ?? ':scope > [data-block]';
  return [...element.querySelectorAll<HTMLElement>(selector)].filter(({ style }) => style.display !== 'none');
}

/** How many items the canvas has for a block, or 0 for no block. Posts arrive there some time after their block. */
export function useItemCount(clientId: string | undefined): number {
  const [count, setCount] = wp.element.useState(0);
  wp.element.useEffect(() => {
    const parent = clientId && elementOf(clientId)?.parentElement;
    if (!clientId || !parent) return setCount(0);
    const recount = (): void => setCount(itemsOf(elementOf(clientId)).length);
    // From the parent, since some blocks put a new element in place of their spinner.
    const observer = new MutationObserver(recount);
    observer.observe(parent, { childList: true, subtree: true });
    recount();
    return () => observer.disconnect();
  }, [clientId]);
  return count;
}

const SCREENS: Partial<Record<string, Screen>> = { Mobile: 'phone', Tablet: 'tablet' };

/** The screen that is chosen in the editor's View menu. Before WordPress 6.5, each editor kept its own. */
export const useScreen = (): Screen =>
  wp.data.useSelect((select) => {
    const device =
      select('core/editor')?.getDeviceType?.() ??
      (select('core/edit-post') ?? select('core/edit-site'))?.__experimentalGetPreviewDeviceType();
    return SCREENS[device ?? ''] ?? 'desktop';
  }, []);
