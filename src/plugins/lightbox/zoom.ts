import { clamp } from '../../model/numbers.js';

const STEP = 2.5;
const MOST = 5;
/** How much of a pull beyond a limit is followed. */
export const RESISTANCE = 0.3;

export type Point = [x: number, y: number];

export interface Zoom {
  isZoomed: () => boolean;
  /** Follows the hand: scales by `factor` about a point of the window, and then moves. */
  pull: (by: Point, factor?: number, about?: Point) => void;
  /** Glides back within the limits. */
  settle: () => void;
  toggle: (about: Point) => void;
  reset: () => void;
}

/** Zooms and pans a picture that lies in the middle of `stage`. */
export function createZoom(picture: HTMLElement, stage: HTMLElement): Zoom {
  const { style } = picture;
  let [x, y, scale] = [0, 0, 1];

  function limited(give: number): [number, number, number] {
    const limit = (value: number, least: number, most: number): number =>
      value * give + clamp(value, least, most) * (1 - give);
    const size = limit(scale, 1, MOST);
    const spareX = Math.max(0, picture.offsetWidth * size - stage.offsetWidth) / 2;
    const spareY = Math.max(0, picture.offsetHeight * size - stage.offsetHeight) / 2;
    return [limit(x, -spareX, spareX), limit(y, -spareY, spareY), size];
  }

  function draw(give: number): void {
    const [left, top, size] = limited(give);
    style.transition = give ? 'none' : '';
    style.transform = `translate(${left}px,${top}px) scale(${size})`;
    style.cursor = size > 1 ? 'zoom-out' : '';
  }

  function change([byX, byY]: Point, factor = 1, [aboutX, aboutY]: Point = [0, 0]): void {
    const { left, top, width, height } = stage.getBoundingClientRect();
    const growth = Math.min(factor, MOST / scale) - 1;
    x += byX + (x + left + width / 2 - aboutX) * growth;
    y += byY + (y + top + height / 2 - aboutY) * growth;
    scale += scale * growth;
  }

  function settle(): void {
    [x, y, scale] = limited(0);
    draw(0);
  }

  return {
    isZoomed: () => scale > 1,
    pull(by, factor, about) {
      change(by, factor, about);
      draw(RESISTANCE);
    },
    settle,
    toggle(about) {
      change([0, 0], scale > 1 ? 0 : STEP, about);
      settle();
    },
    reset() {
      scale = 1;
      settle();
    },
  };
}
