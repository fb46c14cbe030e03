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

export function itemsOf(element: HTMLElement): HTMLElement[] {
  const selector = LISTED[element.dataset.type ?? ''] ?? ':scope > [data-block]';
  return [...element.querySelectorAll<HTMLElement>(selector)].filter(({ style }) => style.display !== 'none');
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
