// Items that overlap must hide each other, or their words would mix.
import { allFrom, ancestorsOf } from '../../dom/elements.js';

const PICTURE = 'img,video,canvas,iframe';
/** A computed colour that has any alpha. */
const SEE_THROUGH = /^rgba|\//;

const areaOf = ({ offsetWidth, offsetHeight }: HTMLElement): number => offsetWidth * offsetHeight;

/** Whether a picture or a background covers most of an item. A picture that has not loaded is taken to. */
function isCovered(item: HTMLElement): boolean {
  return allFrom(item, '*').some((part) => {
    const { backgroundImage, backgroundColor } = getComputedStyle(part);
    const isPainted =
      part.matches(PICTURE) || backgroundImage !== 'none' || !SEE_THROUGH.test(backgroundColor);
    return isPainted && (areaOf(part) >= areaOf(item) * 0.8 || !item.textContent.trim());
  });
}

/** The page's colour behind an element. Over a picture, it is whichever of dark and light its words show on. */
function colourBehind(element: HTMLElement): string {
  for (const ancestor of ancestorsOf(element)) {
    const { backgroundImage, backgroundColor } = getComputedStyle(ancestor);
    if (backgroundImage !== 'none') {
      const [, green = 0] = getComputedStyle(element).color.match(/[\d.]+/g) ?? [];
      return Number(green) > 128 ? '#1b1f27' : '#fff';
    }
    if (!SEE_THROUGH.test(backgroundColor)) return backgroundColor;
  }
  return 'Canvas';
}

const fillOf = (colour: string): string => `inset 0 0 0 100vmax ${colour}`;

/**
 * The shadows that fill the items, if they have nothing solid of their own there. The first speaks for all.
 * A shadow hides the item's own tint, so that is painted again on top.
 */
export function backingFor([first]: readonly HTMLElement[]): string | undefined {
  if (!first || isCovered(first)) return undefined;
  return [getComputedStyle(first).backgroundColor, colourBehind(first)].map(fillOf).join();
}
