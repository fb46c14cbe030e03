// An inert slice lets a press through to the row. That will not do where slices overlap, or lie outside the row.
// So there the slice itself takes the pointer, and only its contents are inert.
import { isHtmlElement, when } from '../../dom/elements.js';
import { swallow } from '../../dom/events.js';
import { ADDED, type Marks } from '../../dom/marks.js';
import { mergeMarks } from '../../render/attributes.js';
import type { Placed } from '../../render/item-renderer.js';
import type { Placement, Plan } from '../../render/row.js';
import type { Feature } from '../../runtime/plugin.js';
import { isOperable } from '../shared/gestures.js';
import { indexOfSlice, reveal } from '../shared/reveal.js';
import page from './slices.css';

const INERT: Marks = { inert: '' };

/** Whether nothing short of `inert` keeps the focus and the pointer out of it. */
function mustBeInert(item: HTMLElement): boolean {
  const hasAuthorsTabStop = item.hasAttribute('tabindex') && !item.getAttribute(ADDED)?.includes('tabindex');
  return hasAuthorsTabStop || item.matches(':focus-within,iframe,[controls]') || item.localName.includes('-');
}

export function withPressableSlices(plan: Plan, items: readonly HTMLElement[]): Plan {
  let { leavesExtras } = plan;
  const placements = plan.placements.map((placement): Placement => {
    const item = items[placement.index] as HTMLElement;
    if (placement.isVisible) return placement;
    if (mustBeInert(item)) {
      // By the end of the move, the focus will have left it.
      leavesExtras = true;
      return placement;
    }
    const marks = {
      'aria-hidden': 'true',
      tabindex: when(item.tabIndex >= 0 || item.hasAttribute('tabindex'), '-1'),
    };
    return { ...placement, isInert: false, marks: mergeMarks(placement.marks, marks) };
  });
  return { ...plan, placements, leavesExtras };
}

const isPressableSlice = ({ isVisible, isInert }: Placed): boolean => !isVisible && isInert === false;

const contentsOf = ({ element }: Placed): HTMLElement[] => [...element.children].filter(isHtmlElement);

/** A click on such a slice brings it into view, and does nothing else. */
export const pressesOnSlices: Feature = {
  styles: { page },
  isUsed: ({ bleed, effect }) => bleed || effect !== 'none',
  start(carousel, scope) {
    const mark = scope.createMarker();

    function markContents(): void {
      const originals = carousel.placed.filter((placed) => isPressableSlice(placed) && !placed.lap);
      mark(originals.flatMap(contentsOf).map((child) => [child, INERT]));
    }

    function revealSlice(click: MouseEvent): void {
      const path = click.composedPath();
      const slice = carousel.placed.find(
        (placed) => isPressableSlice(placed) && path.includes(placed.element),
      );
      // A click from script has no `detail`, and the one that ends a drag has been swallowed.
      if (!slice || !click.detail || click.defaultPrevented) return;
      swallow(click);
      if (isOperable(carousel)) reveal(carousel, indexOfSlice(carousel, slice), 'visitor');
    }
    scope.listen(carousel.container, 'click', revealSlice, { capture: true });

    return {
      onChange({ view, motion }) {
        if (view || motion) markContents();
      },
      onMutation({ type, target }) {
        if (type === 'childList' && carousel.placed.some(({ element }) => element === target)) markContents();
      },
    };
  },
};
