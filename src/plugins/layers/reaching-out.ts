import { all, ancestorsOf, isElement, when, windowOf } from '../../dom/elements.js';
import { listen } from '../../dom/events.js';
import type { Marks } from '../../dom/marks.js';
import { HOLDER } from '../../render/attributes.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import type { Feature, PageFeature } from '../../runtime/plugin.js';
import { awaitedLayers } from '../shared/awaited-layers.js';
import { revealHolderOf } from '../shared/fragments.js';
import { DIALOG, itemOf } from '../shared/gestures.js';
import { hold } from '../shared/playback.js';
import { watchOnScreen } from '../shared/visibility.js';
import { type Layers, findLayers } from './find-layers.js';

/** What a layer may open or close with. */
const ATTRIBUTES = ['class', 'style', 'hidden', 'open', 'aria-hidden', 'data-state'];
const EVENTS = ['click', 'focusin', 'pointerover', 'toggle', 'transitionend', 'animationend'] as const;

const matters = ({ reachOut, holdsFixed }: Layers): boolean => reachOut || holdsFixed;

const marksFor = ({ reachOut, isUnderlaid, holdsFixed }: Layers): Marks => ({
  // Its value says which of our stacking contexts must go: the row's, or those of the items too.
  'data-freighter-reaching': when(reachOut, isUnderlaid ? 'row' : 'items'),
  'data-freighter-holds-fixed': when(holdsFixed),
});

type Hearer = (event: Event) => void;
/** By container. */
const hearers = new WeakMap<EventTarget, Hearer>();
/** Those of carousels that reach out, which anything in the page may end. */
const alertHearers = new Set<Hearer>();

export const hearLayers: PageFeature = {
  watch(root) {
    function passOn(event: Event): void {
      for (const target of event.composedPath()) hearers.get(target)?.(event);
      for (const hear of alertHearers) hear(event);
    }
    for (const type of EVENTS) listen(root, type, passOn, { capture: true });
    // A layer may open by `:target`.
    listen(windowOf(root), 'hashchange', (event) => {
      for (const element of ancestorsOf(root.querySelector(':target') ?? root)) hearers.get(element)?.(event);
      passOn(event);
    });
  },
};

/**
 * A carousel is a stacking context, with its controls on top. That would trap a modal in it under the page's
 * backdrop. So while anything reaches out there is none, and the controls get just the `z-index` that they need.
 *
 * Only styles tell of that. They are read once for an item that is seen, and again for what changes or is used.
 */
export const reachingOut: Feature = {
  start(carousel, scope) {
    const { container } = carousel;
    const { layer } = carousel.controls;
    const mark = scope.createMarker();
    const suspects = new Set<Element>();
    let known = new WeakSet<Element>();
    let open: Layers | undefined;
    let isOnScreen = false;
    let wasReady = false;

    function look(): void {
      const mayMatter = open ?? matters(findLayers(carousel, suspects));
      suspects.clear();
      if (!mayMatter) return;
      const found = findLayers(carousel, [container]);
      const hasNewModal = found.modal !== open?.modal;
      // Once the row has let go of it, it stands elsewhere.
      if (found.holdsFixed && !open?.holdsFixed) suspect(container);
      open = matters(found) ? found : undefined;

      mark(open && [[container, marksFor(open)]]);
      layer.style.zIndex = found.reachOut ? String(found.level) : '';
      if (open) alertHearers.add(hear);
      else alertHearers.delete(hear);
      hold(carousel, 'modal', Boolean(found.modal));
      if (hasNewModal) keepModalInView();
    }

    /** Out of view it would be inert, and could not be closed. */
    function keepModalInView(): void {
      if (open?.modal) revealHolderOf(open.modal, carousel);
    }

    function suspect(node: Node | undefined): void {
      if (!isElement(node)) return;
      if (!suspects.size) requestAnimationFrame(() => scope.attempt(look));
      suspects.add(node);
    }

    function takeNewcomers(): HTMLElement[] {
      const newcomers = isOnScreen ? carousel.shown.filter((item) => !known.has(item)) : [];
      for (const item of newcomers) known.add(item);
      return newcomers;
    }

    function hear(event: Event): void {
      if (event.type === 'pointerover' && carousel.row.isClipped) return;
      suspect(open || event.type === 'hashchange' ? container : itemOf(carousel, event));
    }

    function onMutation({ target, attributeName, addedNodes }: MutationRecord): void {
      const element = target as Element;
      if (!isElement(target) || (attributeName && !ATTRIBUTES.includes(attributeName))) return;
      if (open) suspect(container);
      else if (attributeName) suspect(element);
      else if (!element.hasAttribute(HOLDER)) addedNodes.forEach(suspect);
    }

    if (awaitedLayers.delete(container)) suspect(container);
    hearers.set(container, hear);
    watchOnScreen(container, scope, (isNow) => {
      isOnScreen = isNow;
      // The page has just been drawn, so its styles are at hand.
      for (const item of takeNewcomers()) suspects.add(item);
      look();
    });
    scope.onEnd(() => {
      hearers.delete(container);
      alertHearers.delete(hear);
      hold(carousel, 'modal', false);
      layer.style.zIndex = '';
    });

    return {
      onMutation,
      onChange({ page: isReadAnew, size, view }) {
        // One may be open already, even in a carousel far down the page.
        if (carousel.isReady && !wasReady && carousel.items.length <= SHORT_LIST)
          all(container, DIALOG).forEach(suspect);
        wasReady = carousel.isReady;
        if (isReadAnew) known = new WeakSet();
        if (view) takeNewcomers().forEach(suspect);
        if (size) keepModalInView();
      },
    };
  },
};
