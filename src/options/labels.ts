export const ENGLISH = {
  carousel: 'carousel',
  slide: 'slide',
  previous: 'Previous',
  next: 'Next',
  pause: 'Pause',
  play: 'Play',
  page: 'Go to page {page}',
  status: '{first}–{last} of {total}',
  close: 'Close',
  loading: 'Loading',
  failed: 'Could not load the items.',
  retry: 'Retry',
  zoom: 'Zoom',
  pictureFailed: 'Could not load the picture.',
};

/** Optional, so that a `Labels` written before they existed still compiles. */
type LaterLabel = 'zoom' | 'pictureFailed';

export type Labels = Omit<typeof ENGLISH, LaterLabel> & Partial<Record<LaterLabel, string>>;
