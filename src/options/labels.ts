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
};
export type Labels = typeof ENGLISH;
