import { windowOf } from '../../dom/elements.js';
import type { PageFeature, Scope } from '../../runtime/plugin.js';
import { isZoomed } from './gesture-conflicts.js';

const followers = new Set<() => void>();

function tellFollowers(): void {
  for (const follow of followers) follow();
}

/** One listener serves all, since a phone's toolbar resizes the viewport all through a scroll. */
export const watchZoom: PageFeature = {
  watch: (root) => windowOf(root).visualViewport?.addEventListener('resize', tellFollowers),
};

/** Lets the styles hand every swipe back to the browser while the page is zoomed. */
export function markWhileZoomed(container: HTMLElement, scope: Scope): void {
  const { visualViewport } = windowOf(container);
  if (!visualViewport) return;
  const mark = scope.createMarker();
  const follow = (): void =>
    mark(isZoomed(visualViewport) ? [[container, { 'data-freighter-zoomed': '' }]] : undefined);
  followers.add(follow);
  scope.onEnd(() => followers.delete(follow));
  follow();
}
