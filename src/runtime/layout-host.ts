import { courseOf } from '../model/wrapping.js';
import type { Options } from '../options/resolve.js';
import { type Row, type Shape, rowLeftToPage } from '../render/row.js';
import type { Engine } from './engine.js';
import { installed, pluginWith } from './installed.js';
import type { Layout, Setting, Space } from './layout.js';

/** Asks one carousel's layouts for its row. One that throws is switched off, and the others go on. */
export class LayoutHost {
  private readonly failed = new Set<Layout>();

  constructor(private readonly engine: Engine) {}

  usedFor(options: Options): Layout[] {
    return installed.layouts.filter((layout) => this.attempt(layout, () => layout.isUsed?.(options) ?? true));
  }

  attempt<Result>(layout: Layout, work: () => Result): Result | undefined {
    if (this.failed.has(layout)) return undefined;
    try {
      return work();
    } catch (error) {
      this.failed.add(layout);
      this.engine.warnOfFailure(pluginWith(layout), error);
      return undefined;
    }
  }

  createRow(setting: Setting): Row {
    const layouts = this.usedFor(setting.options);
    const total = setting.contents.items.length;
    let space: Space = { gutter: 0, reserve: 0, bleeds: false };
    for (const layout of layouts)
      space = this.attempt(layout, () => layout.claimSpace?.(space, setting)) ?? space;

    let shape: Shape | undefined;
    for (const layout of layouts.toReversed())
      shape ??= this.attempt(layout, () => layout.createShape?.(setting, space));
    if (!shape || shape.isLeftToPage) return rowLeftToPage(total);
    for (const layout of layouts) shape = this.refine(layout, shape, setting);

    const slots = Math.ceil(total / shape.itemsPerSlot);
    return { ...shape, course: courseOf(setting.options.wrappingMethod, slots, shape.onLastPage) };
  }

  private refine(layout: Layout, shape: Shape, setting: Setting): Shape {
    const refined = this.attempt(layout, () => layout.refineShape?.(shape, setting)) ?? shape;
    if (refined.plan === shape.plan) return refined;
    // Its plan runs with every move, long after this.
    return {
      ...refined,
      plan: (...move) => this.attempt(layout, () => refined.plan(...move)) ?? shape.plan(...move),
    };
  }
}
