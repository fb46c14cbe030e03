// What outlasts a reload but has no place in a link. A browser that forbids storage only forgets it.

const PREFIX = 'freighter-builder:';

/** `localStorage` is for what belongs to the person's site, and `sessionStorage` for the work in one tab. */
type Shelf = 'localStorage' | 'sessionStorage';

export function recall(shelf: Shelf, key: string): string {
  try {
    return window[shelf].getItem(PREFIX + key) ?? '';
  } catch {
    return '';
  }
}

export function remember(shelf: Shelf, key: string, text: string): void {
  try {
    window[shelf].setItem(PREFIX + key, text);
  } catch {
    // The builder works as well without.
  }
}
