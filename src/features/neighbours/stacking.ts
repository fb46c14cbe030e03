import { isElement, when } from '../../dom/elements.js';
import { listen } from '../../dom/events.js';
import type { Feature } from '../../engine/feature.js';
import type { PageFeature } from '../../engine/page-feature.js';
import { hold } from '../../kit/playback.js';
import { CELL } from '../../view/attributes.js';
import { type Layers, findLayers, levelOf } from './layers.js';
import { revealHolderOf } from './pointed-at.js';
import controls from './stacking-controls.css';
import page from './stacking.css';

/** What a layer may open or close with. */
const ATTRIBUTES = ['class', 'style', 'hidden', 'open'];
const EVENTS = ['click', 'focusin', 'pointerover', 'transitionend'] as const;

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
  },
};

/**
 * A carousel is a stacking context, with its controls on top. That would trap a modal in it under the page's
 * backdrop. So while anything reaches out there is none, and the controls get just the `z-index` that they need.
 */
export const stacking: Feature = {
  name: 'stacking',
  styles: { page, controls },
  start(carousel, scope) {
    const { container } = carousel;
    const { layer, sibling } = carousel.controls;
    const mark = scope.createMarker();
    const suspects = new Set<Element>();
    let open: Layers | undefined;

    function look(): void {
      const mayReachOut = open ?? findLayers(carousel, suspects, carousel.shown).reachOut;
      const found = mayReachOut ? findLayers(carousel, [container], carousel.displayed) : undefined;
      const newModal = found?.modal === open?.modal ? undefined : found?.modal;
      const listLevel = sibling && levelOf(getComputedStyle(container));
      suspects.clear();
      open = found?.reachOut ? found : undefined;

      mark(open && [[container, { 'data-freighter-reaching': '' }]]);
      layer.style.zIndex = String(open?.level ?? listLevel ?? '');
      if (open) alertHearers.add(hear);
      else alertHearers.delete(hear);
      hold(carousel, 'modal', Boolean(open?.modal));
      // Out of view it would be inert, and could not be closed.
      if (newModal) revealHolderOf(newModal, carousel);
    }

    function suspect(node: Node | undefined): void {
      if (!isElement(node)) return;
      if (!suspects.size) requestAnimationFrame(() => scope.attempt(look));
      suspects.add(node);
    }

    function hear(event: Event): void {
      const path = event.composedPath();
      if (event.type === 'pointerover' && carousel.row.isClipped) return;
      suspect(open ? container : carousel.shown.find((item) => path.includes(item)));
    }
    hearers.set(container, hear);

    const observer = new MutationObserver((records) => {
      for (const { target, attributeName, addedNodes } of records) {
        const isOurMove = attributeName === 'style' && (target as Element).hasAttribute(CELL);
        if (open) suspect(container);
        else if (!attributeName) addedNodes.forEach(suspect);
        else if (!isOurMove) suspect(target);
      }
    });
    scope.onEnd(() => {
      observer.disconnect();
      hearers.delete(container);
      alertHearers.delete(hear);
      hold(carousel, 'modal', false);
    });

    let isObserving = false;
    return {
      containerMarks: () => ({ 'data-freighter-isolated': when(!carousel.row.isLeftToPage) }),
      onChange({ page: isReadAnew }) {
        // The parser would report every node that it adds.
        if (!carousel.isReady) return;
        if (!isObserving)
          observer.observe(container, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
        if (isReadAnew || !isObserving) suspect(container);
        isObserving = true;
      },
    };
  },
};
