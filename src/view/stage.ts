import { modulo, range } from '../core/numbers.js';
import { setAttribute } from '../dom/elements.js';
import { type Marks, createMarker } from '../dom/marks.js';
import { itemShape } from '../layouts/choose.js';
import { planFade } from '../layouts/fade.js';
import type { Layout, Motion } from '../layouts/layout.js';
import { planSlide } from '../layouts/slide.js';
import type { Options } from '../options/resolve.js';
import { describeItem } from './aria.js';
import { createCopier } from './copies.js';
import { type Part, createPlayer } from './player.js';
import { CELL, SHORT_LIST, VISIBLE, words } from './state.js';

export interface Scene {
  items: readonly HTMLElement[];
  options: Options;
  layout: Layout;
  motion: Motion;
  /** The slot of the first visible item. */
  slot: number;
  /** False while the list or the container's size may still be incomplete. */
  isReady: boolean;
}

/** The items: which are displayed, where they stand and how they move. */
export interface Stage {
  /** The items in view, in order. */
  shown: HTMLElement[];
  /** Those, and the ones that wait nearby. */
  displayed: HTMLElement[];
  hasCopies: boolean;
  /** Tells whether the motion has any animations. Drawing the same motion again does not restart it. */
  draw: (scene: Scene) => boolean;
  /** Where the view stands on the track at this moment. */
  place: () => number;
  dropCopies: () => void;
  /** Makes the next draw check every mark against the page. */
  distrustMarks: () => void;
  release: () => void;
}

/** A long list's window moves on in blocks, so that most moves leave it as it is. */
const BLOCK = 8;

function windowAround(position: number, visible: number, { total, isRing }: Layout['course']): number[] {
  if (total <= SHORT_LIST) return range(0, total);
  const block = position - (position % BLOCK);
  return range(block - BLOCK, block + visible + 2 * BLOCK)
    .filter((index) => isRing || (index >= 0 && index < total))
    .map((index) => modulo(index, total));
}

/** The width that an item takes by itself. It need not be displayed at present. */
export function ownWidth(item: HTMLElement, options: Options): number {
  const cell = item.getAttribute(CELL);
  if (!cell?.includes('own')) item.setAttribute(CELL, words('item own', itemShape(options)[0]));
  const width = parseFloat(getComputedStyle(item).width);
  setAttribute(item, CELL, cell);
  return width;
}

/** `onArrival` is called when a move has run its course. */
export function createStage(onArrival: () => void): Stage {
  const mark = createMarker();
  const copier = createCopier();
  const player = createPlayer(onArrival);
  let parked: Marks = {};
  let placeAt: (progress: number) => number = () => 0;

  const stage: Stage = {
    shown: [],
    displayed: [],
    hasCopies: false,
    draw({ items, options, layout, motion, slot, isReady }) {
      const total = items.length;
      const position = modulo(slot, total);
      const visible = layout.visibleAt(position);
      const plan = (options.fade ? planFade : planSlide)(layout, motion, slot);
      const placements = plan.placements.filter(({ lap }) => isReady || !lap);
      const elements = copier(placements.map(({ index, lap }) => [items[index] as HTMLElement, lap]));
      const cell = words('item', layout.cell, itemShape(options)[0]);
      // The very same object lets the marker pass over the items that stay parked.
      if (parked[CELL] !== `${cell} parked`) parked = { [CELL]: `${cell} parked`, inert: '' };

      const wanted = new Map<HTMLElement, Marks>();
      for (const index of [
        ...windowAround(position, visible, layout.course),
        ...placements.map(({ index }) => index),
      ]) {
        wanted.set(items[index] as HTMLElement, parked);
      }
      stage.displayed = [...wanted.keys()];
      stage.hasCopies = placements.some(({ lap }) => lap);
      const shown: HTMLElement[] = [];
      placements.forEach(({ index, lap, slots, offset, isOnTop, isParked }, order) => {
        const element = elements[order] as HTMLElement;
        const inView = options.marquee
          ? slots[0]
          : slots.find((passed) => passed >= slot && passed < slot + visible);
        const isShown = inView !== undefined;
        if (isShown && !lap) shown[options.marquee ? order : inView - slot] = element;
        if (isParked && !isShown) wanted.set(element, parked);
        else
          wanted.set(element, {
            ...(!lap && describeItem(element, index + 1, total, options)),
            [CELL]: words(cell, isOnTop && 'arriving'),
            '--freighter-offset': layout.offsetOf(offset),
            [VISIBLE]: isShown && '',
            inert: !isShown && '',
          });
      });
      stage.shown = shown.filter(Boolean);
      mark(wanted);

      placeAt = plan.placeAt;
      const parts = placements.flatMap(({ keyframes }, order): Part[] =>
        keyframes ? [[elements[order] as HTMLElement, keyframes]] : [],
      );
      player.play(parts, motion, motion.isFree || options.fade || stage.hasCopies);
      return parts.length > 0;
    },
    place: () => placeAt(player.progress()),
    dropCopies: copier,
    distrustMarks() {
      parked = {};
    },
    release() {
      player.stop();
      copier();
      mark();
      stage.shown = stage.displayed = [];
    },
  };
  return stage;
}
