import { LONG_LIST } from '../render/list-sizes.js';
import type { Engine } from './engine.js';
import type { Staleness } from './staleness.js';

/** What one update does. It is worked out once, from what has gone stale. */
export interface UpdatePlan {
  /**
   * - `everything`: the options and every item.
   * - `new items`: only the items that are new to the list.
   * - `size`: the row's size, and whether the page hides the same things as before. If so, nothing is written.
   */
  reads: 'everything' | 'new items' | 'size';
  /** Whether the size can be left unread too, since only what the page hides may have changed. */
  endsAfterHiding: boolean;
  /** Whether a new size calls for everything to be read, since a change of styles is waiting. */
  escalatesOnResize: boolean;
  readsSurroundings: boolean;
  checksCopies: boolean;
}

function readingFor(engine: Engine, stale: Set<Staleness>): UpdatePlan['reads'] {
  const { contents, options, layouts } = engine;
  if (stale.has('everything') || contents.isRefused || engine.isStandingBy) return 'everything';
  const mayBeRestyled = stale.has('styles') || stale.has('width');
  // What a layout measures depends on the page's styles, and on every item of a short list.
  const measuresPage = options.isOn && layouts.usedFor(options).some(({ beginMeasuring }) => beginMeasuring);
  if (measuresPage && (mayBeRestyled || (stale.has('list') && contents.items.length <= LONG_LIST)))
    return 'everything';
  if (!stale.has('list')) return contents.hidingSamples ? 'size' : 'everything';
  return mayBeRestyled || stale.has('height') || stale.has('hiding') ? 'everything' : 'new items';
}

export function planUpdate(engine: Engine, stale: Set<Staleness>): UpdatePlan {
  const reads = readingFor(engine, stale);
  return {
    reads,
    // The window's height moves a container that is fixed to it, and its controls must follow.
    endsAfterHiding: stale.size === 1 && stale.has('hiding') && !engine.controls.surroundings.isFixed,
    escalatesOnResize: reads === 'size' && stale.has('postponed styles'),
    readsSurroundings: reads === 'everything' || stale.has('styles') || stale.has('height'),
    checksCopies: stale.has('copies'),
  };
}
