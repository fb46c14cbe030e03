import type { Options } from '../options/resolve.js';
import type { Wording } from '../options/settings.js';
import type { PluginName } from '../options/table.js';
import type { Feature } from './feature.js';
import type { Layout } from './layout.js';
import type { PageFeature } from './page-feature.js';

// A plugin takes all of the runtime's types from here.
export type { Carousel, Cause, Changes } from './carousel.js';
export type { Hooks } from './feature.js';
export type { Measurement, Setting, Space } from './layout.js';
export type { Scope } from './scope.js';
export type { Feature, Layout, PageFeature };

/** A plugin's code. Its folder's `index.ts` exports it by the same name that the catalogue gives its manifest. */
export interface Plugin {
  name: PluginName;
  /** These are installed with it. It may import what their `index.ts` offers. */
  needs?: readonly Plugin[];
  /** Has its say on the options before any layout or feature sees them. */
  adjustOptions?: (options: Options, container: HTMLElement) => Options;
  /** Whether it has only features with no styles, marks or `measure`. Those join a running carousel with no update. */
  onlyListens?: true;
  wording?: Wording;
  layouts?: readonly Layout[];
  features?: readonly Feature[];
  pageFeatures?: readonly PageFeature[];
}
