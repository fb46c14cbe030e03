import type { Options } from '../options/resolve.js';
import type { Given } from '../options/settings.js';
import type { Feature } from './feature.js';
import type { Layout } from './layout.js';
import type { PageFeature } from './page-feature.js';

/** Has its say on the options before any layout or feature sees them. */
export type OptionRule = (options: Options, container: HTMLElement, given: Given) => Options;

/** What a build is made of. The engine knows its layouts and features only from here. */
export interface Edition {
  optionRules: readonly OptionRule[];
  layouts: readonly Layout[];
  features: readonly Feature[];
  pageFeatures: readonly PageFeature[];
}

export const featuresFor = ({ features }: Edition, options: Options): Feature[] =>
  options.isOn ? features.filter(({ isUsed }) => isUsed?.(options) ?? true) : [];

export const layoutsFor = ({ layouts }: Edition, options: Options): Layout[] =>
  layouts.filter(({ isUsed }) => isUsed(options));

/** The options in force, from those that were asked for. */
export function applyRules(edition: Edition, asked: Options, container: HTMLElement, given: Given): Options {
  let options = asked;
  for (const rule of edition.optionRules) options = rule(options, container, given);
  for (const { imply } of layoutsFor(edition, options))
    if (imply) options = { ...options, ...imply(options) };
  return options;
}
