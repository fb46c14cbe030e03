import { clamp } from '../../model/numbers.js';

const STEP = 2.5;
/** The limit, unless the file has more detail than this shows. */
const MOST = 5;
/** How much of a pull beyond a limit is followed. */
export const RESISTANCE = 0.3;

export type Point = [x: number, y: number];

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => [clientX, clientY];

export interface Zoom {
  isZoomed: () => boolean;
  /** Follows the hand: scales by `factor` about a point of the window, or else the middle, and then moves. */
  pull: (by: Point, factor?: number, about?: Point) => void;
  /** Glides back within the limits. */
  settle: () => void;
  /** The same as a pull that has settled. */
  adjust: (by: Point, factor?: number, about?: Point) => void;
  toggle: (about?: Point) => void;
  reset: () => void;
}

/** Zooms and pans a picture that lies in the middle of `stage`. */
export function createZoom(
  picture: HTMLImageElement,
  stage: HTMLElement,
  onSettle: (scale: number) => void,
): Zoom {
  const { style } = picture;
  let [x, y, scale] = [0, 0, 1];
  const most = (): number => Math.max(MOST, picture.naturalWidth / (picture.offsetWidth || Infinity));

  function limited(give: number): [number, number, number] {
    const limit = (value: number, least: number, most: number): number =>
      value * give + clamp(value, least, most) * (1 - give);
    const size = limit(scale, 1, most());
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

  function change([byX, byY]: Point, factor = 1, about?: Point): void {
    const { left, top, width, height } = stage.getBoundingClientRect();
    const middle: Point = [left + width / 2, top + height / 2];
    const [aboutX, aboutY] = about ?? middle;
    const growth = Math.min(factor, most() / scale) - 1;
    x += byX + (x + middle[0] - aboutX) * growth;
    y += byY + (y + middle[1] - aboutY) * growth;
    scale += scale * growth;
  }

  function settle(): void {
    // As many steps out as in must not leave it zoomed by a rounding error.
    if (scale < 1.01) scale = 1;
    [x, y, scale] = limited(0);
    draw(0);
    onSettle(scale);
  }

  function adjust(by: Point, factor?: number, about?: Point): void {
    change(by, factor, about);
    settle();
  }

  return {
    isZoomed: () => scale > 1,
    pull(by, factor, about) {
      change(by, factor, about);
      draw(RESISTANCE);
    },
    settle,
    adjust,
    toggle: (about) => adjust([0, 0], scale > 1 ? 0 : STEP, about),
    reset() {
      scale = 1;
      settle();
    },
  };
}
