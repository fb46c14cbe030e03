// What happens when a page asks for a plugin whose code is not here.
import { nameOf } from '../options/names.js';
import type { Options } from '../options/resolve.js';
import { DEFAULTS, MANIFESTS, OPTIONS, type OptionKey, type PluginName } from '../options/table.js';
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

export const supply: Supplier = (element, needs) => supplier(element, needs);

/** For each container or grid that cannot look as asked without some plugins, the promise of their arrival. */
export const pluginsOnTheirWay = new WeakMap<Element, Promise<unknown>>();

function awaitSupply(element: Element, needs: Need[]): void {
  const arrival = supply(element, needs)?.then(() => pluginsOnTheirWay.delete(element));
  if (arrival) pluginsOnTheirWay.set(element, arrival);
}

/** Has a plugin fetched that no option asks for, but that the carousel turns out to need. */
export function askFor(name: PluginName, element: Element, request = ''): void {
  if (!isInstalled(name)) void (request ? awaitSupply : supply)(element, [{ name, request }]);
}

const missing = (): typeof MANIFESTS => MANIFESTS.filter(([name]) => !isInstalled(name));

/** The option, as an author would write it. */
function requestOf(key: OptionKey, value: unknown): string {
  const isPlain = typeof value === 'number' || (typeof value === 'string' && OPTIONS[key].canVary);
  return `data-${nameOf(key)}${isPlain ? `="${String(value)}"` : ''}`;
}

/** Takes back what only a missing plugin could do, so that the carousel works without, and asks for that plugin. */
export function withoutMissing(asked: Options, container: HTMLElement): Options {
  const options = { ...asked };
  const needs: Need[] = [];
  for (const [name, { isAskedFor, options: own = {} }] of missing()) {
    if (!isAskedFor?.(asked, container)) continue;
    const ownKeys = Object.keys(own) as OptionKey[];
    const given = [...asked.isGiven];
    const asking =
      given.find((key) => !isAskedFor({ ...asked, [key]: DEFAULTS[key] }, container)) ??
      given.find((key) => key in own && asked[key] !== DEFAULTS[key]);
    needs.push({ name, request: asking ? requestOf(asking, asked[asking]) : '' });
    for (const key of asking ? [asking, ...ownKeys] : ownKeys)
      Object.assign(options, { [key]: DEFAULTS[key] });
    // The nearest whole count is closer to the wish than the default is.
    if (asking === 'numItemsVisible') options[asking] = Math.floor(asked[asking]);
  }
  if (needs.length) awaitSupply(container, needs);
  return options;
}

const askedByAttribute = new Set<PluginName>();

/** Look out for the attributes of missing plugins. A page may have dozens of those, and one request is enough. */
export const requestsByAttribute = (): PageFeature[] =>
  missing().flatMap(([name, { attributes }]) => {
    if (!attributes) return [];
    function meet(element: Element): void {
      const request = attributes?.find((attribute) => element.hasAttribute(attribute)) ?? '';
      if (!askedByAttribute.has(name)) askFor(name, element, request);
      askedByAttribute.add(name);
    }
    return { selector: attributes.map((attribute) => `[${attribute}]`).join(), attributes, meet };
  });
