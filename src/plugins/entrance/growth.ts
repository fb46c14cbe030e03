import { words, when } from '../../dom/elements.js';
import { pixels } from '../../dom/measure.js';
import { range } from '../../model/numbers.js';
import { frameOf, freePseudoElementOf, groundOf, isMedia, mainPictureOf } from './find-picture.js';

const GROWTH = 0.12;
/** A cut that undoes a growth is no straight line, so it is drawn through this many points. */
const STEPS = 8;

/** How one item's picture grows. */
export interface Growth {
  picture: HTMLElement;
  pseudoElement?: string;
  keyframes: Keyframe[];
  composite?: CompositeOperation;
  /** The words that zoom.css knows each element's part by. */
  roles: Map<HTMLElement, string>;
}

/** For a picture with no frame of its own size: it is cut back to its first outline as it grows. */
function cutAt(scale: number, picture: HTMLElement): string {
  const { borderRadius } = getComputedStyle(picture);
  const corners = borderRadius.replace(/[\d.]+px/g, (radius) => `${pixels(radius) / scale}px`);
  return `inset(${50 - 50 / scale}% round ${corners})`;
}

function growthOfBackground(picture: HTMLElement, item: HTMLElement): Growth | undefined {
  const pseudoElement = freePseudoElementOf(picture, item);
  if (!pseudoElement) return undefined;
  const isStatic = getComputedStyle(picture).position === 'static';
  const roles = new Map([[picture, words('frame ground', pseudoElement, when(isStatic, 'static'))]]);
  return { picture, pseudoElement, roles, keyframes: [{ scale: '1' }, { scale: `${1 + GROWTH}` }] };
}

export function growthOf(item: HTMLElement): Growth | undefined {
  const picture = mainPictureOf(item);
  if (!picture || !isMedia(picture)) return picture && growthOfBackground(picture, item);

  const frame = frameOf(picture, item);
  const ground = groundOf(picture, item);
  const roles = new Map<HTMLElement, string>();
  if (frame) roles.set(frame, 'frame');
  if (ground) roles.set(ground, words(roles.get(ground), 'ground')).set(picture, 'sunk');
  // Adding to a transform takes the animation off the compositor, so that is only for a picture that may have one.
  const isTransformed = picture === item || getComputedStyle(picture).transform !== 'none';
  const keyframes = range(0, STEPS + 1).map((step) => {
    const scale = 1 + (GROWTH * step) / STEPS;
    return { transform: `scale(${scale})`, ...(!frame && { clipPath: cutAt(scale, picture) }) };
  });
  return { picture, roles, keyframes, composite: isTransformed ? 'add' : 'replace' };
}
