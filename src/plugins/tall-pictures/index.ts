import { allFrom, when, words } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { pixels } from '../../dom/measure.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Contents } from '../../render/items.js';
import type { Plugin } from '../../runtime/plugin.js';
import {
  type Grid,
  PICTURE,
  type Place,
  type PlaceOf,
  type SpecialGridLayout,
  asMeasured,
  firstLineOf,
  heightOf,
  page,
  widthOf,
} from '../page/index.js';
import styles from './tall-pictures.css';

const CAPTION = 'figcaption,[class*=caption]';
/** A picture no higher than this, in px, is a logo or an icon, which cannot spare any of its size. */
const LOGO_HEIGHT = 100;

/** An item that is only a picture. Lengths are in px. */
interface Framed {
  picture: HTMLElement;
  pictureHeight: number;
  /** What its caption adds. */
  captionHeight: number;
}

/** How high a picture and its item may be, at the width that was measured. */
interface Limit {
  picture: number;
  item?: number;
  isCropped: boolean;
}

interface Limits {
  /** By index. The first line's items and the cards with words have none. */
  measured: (Limit | undefined)[];
  /** For the rest of a long list. */
  usual?: Limit;
  widths: number[];
}

const limitsOf = new WeakMap<Contents, Limits>();

const isLifted = (element: Element): boolean => getComputedStyle(element).position === 'absolute';

/** Whether a part, or anything round it in the item, is taken out of the flow. */
const isLiftedIn = (item: Element, part: Element | null): boolean =>
  part !== null && part !== item && (isLifted(part) || isLiftedIn(item, part.parentElement));

/** Words that are laid over the picture, as for hover, leave it a picture. A picture that is laid behind words does not. */
function framedIn({ element }: Place, placeOf: PlaceOf): Framed | undefined {
  const pictures = allFrom(element, PICTURE).map(placeOf);
  const [main] = pictures.sort((one, other) => heightOf(other) - heightOf(one));
  if (!main) return undefined;
  const beyond = (part: HTMLElement): number => {
    const { top, bottom } = placeOf(part);
    const isInFlow = part.offsetHeight > 1 && !isLifted(part);
    return isInFlow ? Math.max(0, main.top - top) + Math.max(0, bottom - main.bottom) : 0;
  };
  if (pictures.some((other) => beyond(other.element) > 1)) return undefined;

  const isBackdrop = isLiftedIn(element, main.element);
  let captionHeight = 0;
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { textContent, parentElement } = texts.currentNode;
    if (!parentElement || !textContent?.trim()) continue;
    const caption = parentElement.closest<HTMLElement>(CAPTION);
    const isCaption = caption && element.contains(caption) && !caption.contains(main.element);
    if (isCaption) captionHeight = Math.max(captionHeight, beyond(caption));
    else if (parentElement.contains(main.element) || beyond(parentElement) > 1) return undefined;
    else if (isBackdrop && parentElement.offsetHeight > 1 && !isLiftedIn(element, parentElement))
      return undefined;
  }
  return { picture: main.element, pictureHeight: heightOf(main), captionHeight };
}

/** One that is missing or still on its way says nothing of the row's height. */
const lacksSize = ({ picture, pictureHeight }: Framed): boolean => {
  const { complete, naturalWidth } = picture as HTMLImageElement;
  return !pictureHeight || (complete && !naturalWidth && pictureHeight < LOGO_HEIGHT);
};

function revisePlaces({ contents, places, placeOf }: Grid): Place[] {
  const framed = new Map(places.map((place) => [place, framedIn(place, placeOf)]));
  const firstLine = firstLineOf(places);
  const framedFirst = firstLine.flatMap((place) => framed.get(place) ?? []);
  if (framedFirst.some(lacksSize)) return places;
  const lineHeight = Math.max(...firstLine.map(heightOf));
  const room =
    framedFirst.length < firstLine.length
      ? lineHeight
      : Math.max(...framedFirst.map(({ pictureHeight, captionHeight }) => pictureHeight + captionHeight));

  function limitOf(place: Place): Limit | undefined {
    const item = framed.get(place);
    if (!item || firstLine.includes(place)) return undefined;
    const { picture, pictureHeight, captionHeight } = item;
    if (pictureHeight && pictureHeight <= LOGO_HEIGHT) return undefined;
    // Under a very long caption, the row grows after all.
    const most = Math.max(room - captionHeight, room / 2);
    const hasRatio = [place.element, picture.parentElement ?? picture].some((box) => {
      const { aspectRatio, paddingTop, paddingBottom } = getComputedStyle(box);
      return aspectRatio !== 'auto' || pixels(paddingTop) + pixels(paddingBottom) > room;
    });
    const isSizedByFrame = hasRatio || isLiftedIn(place.element, picture);
    const isFrameTall = isSizedByFrame && !captionHeight && heightOf(place) > lineHeight;
    return {
      picture: most,
      item: isFrameTall ? lineHeight : undefined,
      isCropped: getComputedStyle(picture).objectFit === 'cover',
    };
  }
  const measured = places.map(limitOf);
  const isAllPictures = places.every((place) => framed.get(place));
  const usual = isAllPictures ? measured.at(-1) : undefined;
  limitsOf.set(contents, { measured, usual, widths: places.map(widthOf) });
  return places.map((place, index) =>
    measured[index] ? { ...place, bottom: Math.min(place.bottom, place.top + lineHeight) } : place,
  );
}

/** `scale` is how much wider than in the page's grid the items are. */
function marksFor({ picture, item, isCropped }: Limit, scale: number): Marks {
  return {
    [CELL]: words('low-picture', when(!isCropped, 'whole-picture'), when(Boolean(item), 'low-frame')),
    '--freighter-picture-height': `${picture * scale}px`,
    '--freighter-height': item ? `${item * scale}px` : '0px',
  };
}

/** The row does not grow for an item that is only a picture. That one is cropped where the page crops, and else smaller. */
const layout: SpecialGridLayout = {
  styles: { page: styles },
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  revisePlaces,
  refineShape(shape, { contents, options }) {
    const limits = limitsOf.get(asMeasured(contents));
    if (!limits || options.adaptiveHeight || options.isGiven.has('itemHeight')) return shape;
    const { measured, usual, widths } = limits;
    const { lengthAt } = shape.track;
    // Items of unequal widths keep them.
    const scale = widths.every((_, slot) => lengthAt(slot) === lengthAt(0))
      ? lengthAt(0) / (widths[0] as number)
      : 1;
    return {
      ...shape,
      marksOf(element, index) {
        const own = shape.marksOf?.(element, index);
        if (index === undefined) return own;
        const limit = index < measured.length ? measured[index] : usual;
        return limit ? mergeMarks(own, marksFor(limit, scale)) : own;
      },
    };
  },
};

export const tallPictures: Plugin = { name: 'tallPictures', needs: [page], layouts: [layout] };
