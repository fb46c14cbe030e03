// What the browser scrolls to or focuses must not be parked.
import { windowOf } from '../../dom/elements.js';
import { listen, originOf } from '../../dom/events.js';
import type { Carousel, Cause, Feature, PageFeature } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { addressOf, indexHolding, revealHolderOf, targetIn } from '../shared/fragments.js';

/** `isLate`: the browser has tried to scroll there already, and found it parked or on its way. */
function showTarget(carousel: Carousel, target: Element, cause: Cause, isLate: boolean): void {
  if (carousel.options.hash) {
    carousel.movement.goTo(indexHolding(carousel, target), cause);
    if (isLate) carousel.container.scrollIntoView({ block: 'nearest' });
  } else if (revealHolderOf(target, carousel) && isLate) target.scrollIntoView();
}

function followAddress(address: string, isLate: boolean): void {
  const [page = ''] = address.split('#');
  for (const carousel of carousels.values()) {
    const isThisPage = addressOf(carousel).href.split('#')[0] === page;
    const target = isThisPage ? targetIn(carousel, address.slice(page.length)) : undefined;
    if (target) showTarget(carousel, target, 'automatic', isLate);
  }
}

const followHashChange = ({ newURL }: HashChangeEvent): void => followAddress(newURL || location.href, true);

function revealEverywhere(element: Element): void {
  for (const carousel of carousels.values()) revealHolderOf(element, carousel);
}

/** Ahead of the browser, and of a script for smooth scrolling, so that they find the target in its place. */
function followClick(click: MouseEvent): void {
  const pressed = originOf(click).closest?.('a[href],label');
  const { hash, href, control } = (pressed ?? {}) as Partial<HTMLAnchorElement & HTMLLabelElement>;
  if (hash && href && !click.ctrlKey && !click.metaKey) followAddress(href, false);
  if (control) revealEverywhere(control);
}

let isPastFirstInvalid = false;
/** Weak, since an event holds on to its element. */
let latestEdit: WeakRef<Event> | undefined;

/** The browser focuses the first invalid field after these events, if it can. */
function followInvalid(event: Event): void {
  // A script that checks the form at every keystroke must not take the visitor away from their field.
  if (isPastFirstInvalid || latestEdit?.deref()?.eventPhase) return;
  isPastFirstInvalid = true;
  setTimeout(() => (isPastFirstInvalid = false));
  revealEverywhere(originOf(event));
}

/** Shows the target of a link or a label, and the first invalid field of a form. */
export const followPointing: PageFeature = {
  watch(root) {
    const capture = { capture: true };
    listen(windowOf(root), 'hashchange', followHashChange);
    listen(root, 'click', followClick, capture);
    listen(root, 'invalid', followInvalid, capture);
    for (const type of ['input', 'change', 'keyup', 'focusout'] as const)
      listen(root, type, (event) => (latestEdit = new WeakRef(event)), capture);
  },
};

/** Starts at the item that the address names, even if that arrives late. */
export const startAtTarget: Feature = {
  // It chooses a position, and wins over a remembered one.
  precedence: 'early',
  start(carousel) {
    let isAnswered = false;
    return {
      onChange({ view }) {
        if (!view || isAnswered || !carousel.isReady || carousel.hasMoved) return;
        const target = targetIn(carousel, addressOf(carousel).hash);
        if (!target) return;
        isAnswered = true;
        showTarget(carousel, target, 'jump', true);
      },
    };
  },
};
