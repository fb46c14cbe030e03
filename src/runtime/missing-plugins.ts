// What happens when a page asks for a plugin whose code is not here.
import { nameOf } from '../options/names.js';
import type { Options } from '../options/resolve.js';
import { DEFAULTS, MANIFESTS, type OptionKey, type PluginName } from '../options/table.js';
import { isInstalled } from './installed.js';
import type { PageFeature } from './page-feature.js';

export interface Need {
  name: PluginName;
  /** What asks for it, as the author wrote that. It is empty if they did not ask themselves. */
  request: string;
}

/** Fetches the plugins, or says where to get them. Each build has its own way. */
type Supplier = (element: Element, needs: Need[]) => Promise<unknown> | undefined | void;

let supplier: Supplier = () => {};

export function setSupplier(chosen: Supplier): void {
  supplier = chosen;
}

/** For each element that waits for plugins, the promise of their arrival. */
export const pluginsOnTheirWay = new WeakMap<Element, Promise<unknown>>();

export function supply(element: Element, needs: Need[]): Promise<unknown> | void {
  const arrival = supplier(element, needs)?.then(() => pluginsOnTheirWay.delete(element));
  if (arrival) pluginsOnTheirWay.set(element, arrival);
  return arrival;
}

const missing = (): typeof MANIFESTS => MANIFESTS.filter(([name]) => !isInstalled(name));

/** Takes back what only a missing plugin could do, so that the carousel works without, and asks for that plugin. */
export function withoutMissing(asked: Options, container: HTMLElement): Options {
  const options = { ...asked };
  const needs: Need[] = [];
  for (const [name, manifest] of missing()) {
    if (!manifest.isAskedFor?.(asked, container)) continue;
    const keys = Object.keys(manifest.options ?? {}) as OptionKey[];
    const written = keys.find((key) => asked.isGiven.has(key) && asked[key] !== DEFAULTS[key]);
    needs.push({ name, request: manifest.request ?? (written ? `data-${nameOf(written)}` : '') });
    Object.assign(options, ...keys.map((key) => ({ [key]: DEFAULTS[key] })), manifest.without?.(options));
  }
  if (needs.length) void supply(container, needs);
  return options;
}

const askedByAttribute = new Set<PluginName>();

/** Look out for the attributes of missing plugins. A page may have dozens of those, and one request is enough. */
export const requestsByAttribute = (): PageFeature[] =>
  missing().flatMap(([name, { attributes }]) => {
    if (!attributes) return [];
    function meet(element: Element): void {
      const request = attributes?.find((attribute) => element.hasAttribute(attribute)) ?? '';
      if (!askedByAttribute.has(name)) void supply(element, [{ name, request }]);
      askedByAttribute.add(name);
    }
    return { selector: attributes.map((attribute) => `[${attribute}]`).join(), attributes, meet };
  });
