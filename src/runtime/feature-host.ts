import type { Options } from '../options/resolve.js';
import type { Changes } from './carousel.js';
import type { Engine } from './engine.js';
import type { Feature, Hooks } from './feature.js';
import { installed, pluginWith } from './installed.js';
import { Scope } from './scope.js';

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

  constructor(private readonly engine: Engine) {}

  usedFor(options: Options): Feature[] {
    return options.isOn ? installed.features.filter(({ isUsed }) => isUsed?.(options) ?? true) : [];
  }

  /** Starts those that are not running yet, and stops any others. */
  runFor(options: Options): void {
    const used = this.usedFor(options);
    const before = this.running;
    if (used.length === before.length && before.every(({ feature }, index) => feature === used[index]))
      return;
    // Nobody is told of anything until all have started.
    this.running = [];
    for (const { feature, scope } of before) if (!used.includes(feature)) scope.end();
    this.running = used.map(
      (feature) => before.find((each) => each.feature === feature) ?? this.start(feature),
    );
  }

  /** Calls the hook that `hookOf` chooses, in each feature that has it, and gives their answers. */
  call<Given extends unknown[], Answer>(
    hookOf: (hooks: Hooks) => ((...given: Given) => Answer) | undefined,
    ...given: Given
  ): (Answer | undefined)[] {
    const answers: (Answer | undefined)[] = [];
    for (const { scope, hooks } of this.running) {
      const hook = hookOf(hooks);
      if (hook) answers.push(scope.attempt(() => hook(...given)));
    }
    return answers;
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

  stopAll(): void {
    for (const { scope } of this.running) scope.end();
    this.running = [];
  }

  private start(feature: Feature): Running {
    const { engine } = this;
    const { container, controls, tracker } = engine;
    const scope = new Scope({
      insides: controls.sibling ? [container, controls.sibling] : [container],
      quietly: (write) => tracker.quietly(write),
      onFailure: (error) => engine.warnOfFailure(pluginWith(feature), error),
    });
    const hooks = scope.attempt(() => feature.start(engine, scope)) ?? {};
    return { feature, scope, hooks, hasHeard: false };
  }
}
