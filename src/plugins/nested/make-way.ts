import { ancestorsOf } from '../../dom/elements.js';
import { boxOf, scaleOf } from '../../dom/measure.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { controlsOf, overlap } from '../arrows/index.js';

/** In px, between a control that has made way and the outer one. */
const GAP = 4;

/** How far a control must go towards the middle of its `view`, from the edge that it stands at, to be clear. */
function shiftClearOf(obstacles: DOMRect[], box: DOMRect, view: DOMRect): [x: number, y: number] {
  const fromMiddleX = (box.left + box.right - view.left - view.right) / view.width;
  const fromMiddleY = (box.top + box.bottom - view.top - view.bottom) / view.height;
  const moved = DOMRect.fromRect(box);
  // Clear of one it may meet the next, as the innermost of three carousels does.
  for (let turn = 0; turn < obstacles.length; turn++) {
    const other = obstacles.find((obstacle) => overlap(moved, obstacle));
    if (!other) break;
    if (Math.abs(fromMiddleX) >= Math.abs(fromMiddleY))
      moved.x = fromMiddleX < 0 ? other.right + GAP : other.left - GAP - box.width;
    else moved.y = fromMiddleY < 0 ? other.bottom + GAP : other.top - GAP - box.height;
  }
  return [moved.x - box.x, moved.y - box.y];
}

const carouselsAround = ({ container }: Carousel): Carousel[] =>
  ancestorsOf(container).flatMap((ancestor) => carousels.get(ancestor) ?? []);

const shifts = new WeakMap<Carousel, Animation[]>();

function unshift(carousel: Carousel): void {
  for (const shift of shifts.get(carousel) ?? []) shift.cancel();
}

/** An animation takes no time, leaves the controls' own styles alone, and needs no layout. */
function makeWay(inner: Carousel, outers: Carousel[]): void {
  const { layer } = inner.controls;
  const obstacles = outers.flatMap(controlsOf).map(boxOf);
  const scale = scaleOf(layer);
  unshift(inner);
  const made = controlsOf(inner).flatMap((control) => {
    const [x, y] = shiftClearOf(obstacles, boxOf(control), boxOf(layer));
    const translate = `${x / scale}px ${y / scale}px`;
    return x || y ? control.animate({ translate }, { fill: 'forwards', composite: 'add' }) : [];
  });
  shifts.set(inner, made);
}

const changed = new Set<Carousel>();

/** From the outside in, since each makes way for all those around it. */
function arrangeChanged(): void {
  const nested = [...carousels.values()]
    .map((inner) => ({ inner, outers: carouselsAround(inner) }))
    .filter(({ inner, outers }) => outers.length && [inner, ...outers].some((each) => changed.has(each)))
    .sort((one, other) => one.outers.length - other.outers.length);
  changed.clear();
  for (const { inner, outers } of nested)
    if (!outers.some(({ isMoving }) => isMoving)) makeWay(inner, outers);
}

/** Where an outer carousel's control would cover an inner one's, the inner one moves aside. */
export const makingWay: Feature = {
  start(carousel, scope) {
    function noteChange(): void {
      if (!changed.size) requestAnimationFrame(arrangeChanged);
      changed.add(carousel);
    }
    scope.onEnd(() => unshift(carousel));
    return { onChange: noteChange };
  },
};
