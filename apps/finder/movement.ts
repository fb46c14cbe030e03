// Says whether a running carousel moves, and why not.
import type { CarouselState } from '../../src/api/snapshot.js';
import { isBreakpoints } from '../../src/options/breakpoints.js';
import { showingFewer } from './fewer.js';
import { isRunning } from './grids.js';
import { type Note, problem } from './notes.js';
import { type Request, adding, spelled } from './requests.js';

/** A shorter wait than this, in ms, was meant to be in seconds. */
const LEAST_SENSIBLE_WAIT = 30;

function whyItStands(request: Request, state: CarouselState): Note | undefined {
  const { container, given } = request;
  const { carouselItems, numItemsVisible, resizingMethod, wrappingMethod, marquee } = state;
  const count = carouselItems.length;
  const isLaidOut = isRunning(container);
  if (isBreakpoints(given.isOn) && !isLaidOut)
    return {
      text: 'It is switched off at this window’s width. Make the window narrower or wider to see it.',
    };
  if (!container.getClientRects().length)
    return { text: 'The page hides it just now. It starts when it shows, as when its tab opens.' };
  if (!count && state.items)
    return problem(
      `Nothing in it matches “${state.items}”, so it has no items.`,
      'Correct data-items, or remove it. A class needs a dot before it.',
    );
  if (!count)
    return problem(
      'Nothing moves, because it has no items.',
      'Make the block that holds your cards the carousel.',
    );
  if (count === 1)
    return problem(
      'Nothing moves, because it has only one item.',
      'Make the block that holds all your cards the carousel, and not one card.',
    );
  const repeatsItems = isLaidOut && resizingMethod !== 'page' && /simple|smart/.test(wrappingMethod);
  if (marquee || repeatsItems || (isLaidOut && count > numItemsVisible)) return undefined;
  return {
    text: `Nothing moves, because all ${count} items fit at this width.`,
    fix: `For arrows here, add items or show fewer: ${showingFewer(request, count - 1)}. Smaller screens stay as they are.`,
  };
}

function playing(request: Request, state: CarouselState): Note[] {
  const { autoScroll, autoScrollInterval: wait, marquee, wrappingMethod } = state;
  if (!autoScroll && !marquee)
    return [{ text: `It does not play by itself. For that, ${adding(request, 'autoScroll')}.` }];
  if (matchMedia('(prefers-reduced-motion: reduce)').matches)
    return [
      {
        text: 'It starts paused for you, because your device asks for less motion. For other visitors it plays.',
      },
    ];
  if (marquee) return [{ text: 'It drifts by itself.' }];
  if (wait < LEAST_SENSIBLE_WAIT && wait > 0)
    return [
      problem(
        `It waits only ${wait} thousandths of a second between moves.`,
        `For seconds, write ${spelled(request, 'autoScrollInterval', `${wait}s`)}.`,
      ),
    ];
  const atEnd =
    wrappingMethod === 'none'
      ? ` It stops at the last item. To go round, ${adding(request, 'wrappingMethod', 'loop')}.`
      : '';
  return [{ text: `It plays by itself, with ${wait / 1000} s between moves.${atEnd}` }];
}

function steering(request: Request, { scrollable, buttons }: CarouselState): Note[] {
  if (!scrollable)
    return [{ text: `Visitors cannot move it, because of ${spelled(request, 'scrollable', 'false')}.` }];
  return buttons ? [] : [{ text: `It has no arrows, because of ${spelled(request, 'buttons', 'false')}.` }];
}

export function movementOf(request: Request, state: CarouselState): Note[] {
  const standing = whyItStands(request, state);
  return standing ? [standing] : [...steering(request, state), ...playing(request, state)];
}
