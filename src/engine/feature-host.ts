import type { Marks } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import { mergeMarks } from '../view/attributes.js';
import type { Carousel, Cause, Changes } from './carousel.js';
import type { Feature, Hooks } from './feature.js';
import { Scope, type ScopeOwner } from './scope.js';

const EVERYTHING: Changes = { options: true, items: true, size: true, view: true, motion: true, page: true };

interface Running {
  feature: Feature;
  scope: Scope;
  hooks: Hooks;
  hasHeard: boolean;
}

/** Starts and stops one carousel's features, and speaks to them in their order. */
export class FeatureHost {
  /** One that has failed stays here, with its scope ended, so that it is not started again. */
  private running: Running[] = [];

  constructor(
    private readonly carousel: Carousel,
    private readonly quietly: ScopeOwner['quietly'],
  ) {}

  /** Starts those that are not running yet, and stops any others. */
  run(used: readonly Feature[]): void {
    const before = this.running;
    // Nobody is told of anything until all have started.
    this.running = [];
    for (const { feature, scope } of before) if (!used.includes(feature)) scope.end();
    this.running = used.map(
      (feature) => before.find((each) => each.feature === feature) ?? this.start(feature),
    );
  }

  /** `hookOf` chooses one of the hooks that give marks. */
  marks<Given extends unknown[]>(
    hookOf: (hooks: Hooks) => ((...given: Given) => Marks) | undefined,
    ...given: Given
  ): Marks {
    const found: (Marks | undefined)[] = [];
    for (const { scope, hooks } of this.running) {
      const hook = hookOf(hooks);
      if (hook) found.push(scope.attempt(() => hook(...given)));
    }
    return mergeMarks(...found);
  }

  measure(changes: Changes): void {
    for (const { scope, hooks, hasHeard } of this.running) {
      const { measure } = hooks;
      if (measure) scope.attempt(() => measure(hasHeard ? changes : EVERYTHING));
    }
  }

  tellOfChanges(changes: Changes): void {
    for (const each of this.running) {
      const { onChange } = each.hooks;
      const heard = each.hasHeard ? changes : EVERYTHING;
      each.hasHeard = true;
      if (onChange) each.scope.attempt(() => onChange(heard));
    }
  }

  tellOfMove(cause: Cause): void {
    for (const { scope, hooks } of this.running) {
      const { onMove } = hooks;
      if (onMove) scope.attempt(() => onMove(cause));
    }
  }

  stopAll(): void {
    for (const { scope } of this.running) scope.end();
    this.running = [];
  }

  private start(feature: Feature): Running {
    const { carousel, quietly } = this;
    const { container, controls } = carousel;
    const scope = new Scope({
      insides: controls.sibling ? [container, controls.sibling] : [container],
      quietly,
      onFailure: (error) =>
        warn(container, `goes on without ${feature.name}, which failed. ${String(error)}`),
    });
    const hooks = scope.attempt(() => feature.start(carousel, scope)) ?? {};
    return { feature, scope, hooks, hasHeard: false };
  }
}
