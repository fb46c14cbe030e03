// Items that overlap must hide each other, or their words would mix.
import { allFrom, ancestorsOf } from '../../dom/elements.js';

const PICTURE = 'img,video,canvas,iframe';
/** A computed colour whose alpha is 0, and one that has any alpha. */
const INVISIBLE = /^rgba.*, 0\)|\/ 0\)/;
const SEE_THROUGH = /^rgba|\//;

const areaOf = ({ offsetWidth, offsetHeight }: HTMLElement): number => offsetWidth * offsetHeight;

/** Whether a picture or a background covers most of an item. A picture that has not loaded is taken to. */
function isCovered(item: HTMLElement): boolean {
  return allFrom(item, '*').some((part) => {
    const { backgroundImage, backgroundColor } = getComputedStyle(part);
    const isPainted = part.matches(PICTURE) || backgroundImage !== 'none' || !INVISIBLE.test(backgroundColor);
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

/** The colour to put behind the items, if they have nothing of their own there. The first speaks for all. */
export function backingFor([first]: readonly HTMLElement[]): string | undefined {
  return first && !isCovered(first) ? colourBehind(first) : undefined;
}
