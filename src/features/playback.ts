import { listen, onAbort, originOf, rootOf, setAttribute } from '../dom/elements.js';
import { type Carousel, type Feature, prefersReducedMotion } from '../engine/carousel.js';
import type { Options } from '../options/resolve.js';
import { addPart } from '../view/overlay.js';
import { words } from '../view/state.js';
import { listenInside, watchOnScreen, whileUsed } from './toolkit.js';

const movesByItself = ({ autoScroll, marquee }: Options): boolean => autoScroll || marquee > 0;

export const isSwitchedOn = ({ options, isPaused }: Carousel): boolean => movesByItself(options) && !isPaused;

export const isPlaying = (carousel: Carousel): boolean =>
  isSwitchedOn(carousel) &&
  carousel.isReady &&
  !document.hidden &&
  [...carousel.holds].every((reason) => reason === 'hover' && !carousel.options.autoScrollPauseOnHover);

export const directionOf = ({ options }: Carousel): number =>
  options.autoScrollDirection === 'left' ? -1 : 1;

export const toggleLabel = (carousel: Carousel): string =>
  carousel.options.labels[isSwitchedOn(carousel) ? 'pause' : 'play'];

export function hold(carousel: Carousel, reason: string, isHeld: boolean): void {
  if (carousel.holds.has(reason) === isHeld) return;
  carousel.holds[isHeld ? 'add' : 'delete'](reason);
  if (carousel.isReady && movesByItself(carousel.options)) carousel.refresh();
}

export function setPlaying(carousel: Carousel, plays: boolean): void {
  carousel.isPaused = !plays;
  if (plays) {
    // Whoever presses Play has the focus or the mouse inside, and means it.
    carousel.holds.delete('focus');
    carousel.holds.delete('hover');
    if (!movesByItself(carousel.options)) carousel.configure({ autoScroll: true });
  }
  carousel.refresh();
}

export const togglePlaying = (carousel: Carousel): void => setPlaying(carousel, !isSwitchedOn(carousel));

function addPauseButton(carousel: Carousel): HTMLElement {
  const { layer } = carousel.overlay;
  const button = addPart(layer, 'button', 'button pause');
  // First in the tab order, however late it comes.
  layer.prepend(button);
  button.onclick = (): void => togglePlaying(carousel);
  return button;
}

/** When autoplay and the marquee may run: the Pause button, and everything that holds them. */
export const playback: Feature = (carousel) => {
  const reducedMotion = prefersReducedMotion();
  let button: HTMLElement | undefined;
  carousel.isPaused = reducedMotion.matches;

  carousel.on('refresh', () => {
    const isOffered = carousel.options.pauseButton && movesByItself(carousel.options) && carousel.canMove;
    if (isOffered) button ??= addPauseButton(carousel);
    if (!button) return;
    setAttribute(button, 'hidden', !isOffered && '');
    const { scrollable, buttons, vertical } = carousel.options;
    // In a low carousel, its corner is under the Next arrow.
    const isBeside = carousel.frame.isLow && scrollable && buttons && !vertical;
    setAttribute(button, 'class', words(carousel.isPaused && 'paused', isBeside && 'beside'));
    setAttribute(button, 'aria-label', toggleLabel(carousel));
  });

  function interact(): void {
    if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel)) setPlaying(carousel, false);
  }
  carousel.on('move', (cause) => {
    if (cause === 'visitor' || cause === 'release') interact();
  });

  whileUsed(carousel, movesByItself, (signal) => {
    const { container, overlay } = carousel;
    const isInside = (node: EventTarget | null): boolean =>
      container.contains(node as Node) || node === overlay.sibling;
    for (const type of ['click', 'keydown'] as const) {
      listenInside(
        carousel,
        type,
        (event) => {
          // Tab only passes through, and the Pause button must still be able to start it.
          const isToggle = originOf(event) === button || originOf(event).closest('[data-freighter-toggle]');
          if (isToggle || /^(Tab|Shift)$/.test((event as KeyboardEvent).key)) return;
          interact();
          // Whoever clicked their way in and goes on with the keys is a keyboard user from here on.
          if (type === 'keydown') hold(carousel, 'focus', true);
        },
        signal,
      );
    }
    listenInside(
      carousel,
      'pointerenter',
      (event) => hold(carousel, 'hover', event.pointerType !== 'touch'),
      signal,
    );
    listenInside(
      carousel,
      'pointerleave',
      (event) => hold(carousel, 'hover', isInside(event.relatedTarget)),
      signal,
    );
    const noteFocus = (event: Event): void =>
      hold(carousel, 'focus', originOf(event).matches(':focus-visible'));
    listenInside(carousel, 'focusin', noteFocus, signal);
    // Focus that moves within a shadow root is not heard outside it.
    listen(overlay.layer, 'focusin', noteFocus, signal);
    // Afterwards, since during the event the focus is nowhere, and would be taken for lost.
    const noteBlur = (): void =>
      queueMicrotask(() => isInside(rootOf(container).activeElement) || hold(carousel, 'focus', false));
    listenInside(carousel, 'focusout', noteBlur, signal);
    listen(document, 'visibilitychange', () => carousel.refresh(), signal);
    listen(reducedMotion, 'change', () => reducedMotion.matches && setPlaying(carousel, false), signal);
    watchOnScreen(container, signal, (isOnScreen) => hold(carousel, 'off screen', !isOnScreen));
    onAbort(signal, () => carousel.holds.clear());
    if (container.querySelector(':focus-visible')) carousel.holds.add('focus');
  });
};
