import { windowOf } from '../../dom/elements.js';
import type { Planner } from '../../render/row.js';
import type { Feature, Layout, Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { overhanging, slices, withPressableSlices } from '../slices/index.js';

/** The window's width is rounded up to this many px, so that most of a resize needs no update. */
const WIDTH_STEP = 100;

/** By container: the widest window that its row can fill. */
const filledWidths = new WeakMap<Element, number>();

/** Items are placed as far out as the window could reach, wherever in it the row stands. So nothing has to follow its place. */
const layout: Layout = {
  precedence: 'last',
  isUsed: (options) => options.bleed,
  refineShape(shape, { container, contents, options }) {
    const windowWidth = Math.ceil(windowOf(container).innerWidth / WIDTH_STEP) * WIDTH_STEP;
    filledWidths.set(container, windowWidth);
    const { behind, ahead } = shape.track;
    const reach = Math.max(0, windowWidth - behind - ahead);
    const track = { ...shape.track, behind: behind + reach, ahead: ahead + reach };
    const plan: Planner = (row, ...move) =>
      withPressableSlices(shape.plan({ ...row, track }, ...move), contents.items);
    // With an adaptive height a neighbour may be taller than the row, which goes on cutting it there.
    return { ...overhanging({ ...shape, plan }), isClipped: options.adaptiveHeight };
  },
};

/** The window may grow around a container that does not. */
const followWindow: Feature = {
  isUsed: (options) => options.bleed,
  start(carousel, scope) {
    const view = windowOf(carousel.container);
    scope.listen(view, 'resize', () => {
      if (view.innerWidth > (filledWidths.get(carousel.container) ?? Infinity)) carousel.requestUpdate();
    });
  },
};

export const bleed: Plugin = {
  name: 'bleed',
  needs: [conflicts, slices],
  layouts: [layout],
  features: [followWindow],
};
