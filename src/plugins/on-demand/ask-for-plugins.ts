// What few carousels need comes as plugins of their own. These are the signs that one is needed.
import { allFrom } from '../../dom/elements.js';
import { isEnglish, languageAround } from '../../dom/language.js';
import type { PluginName } from '../../options/table.js';
import { LIVE } from '../../render/attributes.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../../runtime/missing-plugins.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { awaitedLayers } from '../shared/awaited-layers.js';
import { DIALOG, itemOf } from '../shared/gestures.js';

/** What a container may hold. */
const SIGNS_IN_CONTENTS: [PluginName, selector: string][] = [
  ['layers', DIALOG],
  ['media', '[loading=lazy],video,audio,iframe'],
  ['pointing', '[id],a[name],input,select,textarea,[data-shopify-editor-block]'],
  ['reveals', '[data-aos],[data-sr-id],.wow'],
];

function mayReachOut(element: Element): boolean {
  const { position, mixBlendMode } = getComputedStyle(element);
  return position === 'fixed' || mixBlendMode !== 'normal';
}

function showsNoSignOfWorking({ items, row, controls, contents, isReady }: Carousel): boolean {
  const { visibility, opacity } = getComputedStyle(contents.rowElement);
  const isUnseen = controls.layer.hidden || visibility === 'hidden' || opacity === '0';
  const mayBeColumns = row.isLeftToPage && items[0]?.querySelectorAll('img')[1];
  return isReady && Boolean(items.length < 2 || contents.obstacle || mayBeColumns || isUnseen);
}

/** What else may hold of a carousel at rest. */
const SIGNS_AT_REST: [PluginName, (carousel: Carousel) => boolean][] = [
  ['diagnosis', showsNoSignOfWorking],
  ['keyboardFocus', ({ placed }) => placed.some(({ index }) => index < (placed[0]?.index ?? 0))],
  ['languages', ({ container }) => !isEnglish(languageAround(container))],
  ['layers', ({ shown }) => shown.some((item) => allFrom(item, ':not(svg *)').some(mayReachOut))],
  ['nested', ({ container }) => container.matches(`[${LIVE}] *`)],
  ['sliceClicks', ({ placed }) => placed.some(({ isVisible }) => !isVisible)],
];

export const askForPlugins: Feature = {
  start(carousel, scope) {
    const { container } = carousel;
    let hasNewContents = false;

    const lookAfter = scope.createTimer(() => {
      for (const [name, selector] of hasNewContents ? SIGNS_IN_CONTENTS : [])
        if (container.querySelector(selector)) askFor(name, container);
      hasNewContents = false;
      for (const [name, holds] of carousel.isMoving ? [] : SIGNS_AT_REST)
        if (!isInstalled(name) && holds(carousel)) askFor(name, container);
    });

    function lookSoon(isContentNew?: boolean): void {
      hasNewContents ||= Boolean(isContentNew);
      lookAfter(0);
    }

    function askForLayers(): void {
      awaitedLayers.add(container);
      askFor('layers', container);
    }

    for (const type of ['pointerover', 'focusin'] as const)
      scope.listen(container, type, (event) => itemOf(carousel, event) && askForLayers());
    function askForKeys(): void {
      askFor('keyboardFocus', container);
      askFor('focusTraps', container);
    }
    scope.listen(container, 'focusin', () => container.querySelector(':focus-visible') && askForKeys());
    scope.listen(container.ownerDocument, 'keydown', askForKeys, { capture: true });

    return {
      onMutation({ target, attributeName }) {
        if (target !== container && attributeName !== 'loading') askForLayers();
        lookSoon(true);
      },
      onChange: ({ items, page }) => lookSoon(items || page),
    };
  },
};

/** Stands in for the plugin `surroundings`, and hears of each update as that would. */
export const askForSurroundings: Feature = {
  isUsed: () => !isInstalled('surroundings'),
  start(carousel) {
    const { container, controls } = carousel;
    controls.followRowWith(() => ({
      readFading() {
        if (
          carousel.canMove &&
          (controls.standsApart || getComputedStyle(container).pointerEvents === 'none')
        )
          askFor('surroundings', container);
      },
    }));
  },
};
