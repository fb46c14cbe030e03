// Fetches the core and the plugins. Each file hands its code to the starter, which runs it once all that it imports has run.
import { RELEASE } from 'generated:parts';
import { addressOf, nonce } from './folder.js';

/** The names of the parts that it imports, and its code. */
type Part = [imports: string[], code: (exportsByPart: Record<string, unknown>) => unknown];
interface TrustedTypes {
  createPolicy: (name: string, rules: object) => { createScriptURL: (address: string) => string };
}

/** In ms. After this long a part counts as missing, though it is still used if it comes. */
const PATIENCE = 10_000;

/** The build puts what the starter shares under `starter`. */
export const exportsByPart: Record<string, unknown> = {};
const arrived = new Map<string, Part>();
const runs: Record<string, Promise<void>> = {};
const waits: Record<string, Promise<boolean>> = {};
let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** A part calls this on `window`. A file of another release looks for another key, and so is never run. */
export const PART_KEY = Symbol.for(RELEASE);
export const acceptPart = (name: string, ...part: Part): unknown => arrived.set(name, part);

const fileOf = (name: string): URL => addressOf(`freighter-${name}.js?${RELEASE}`);

/** `import()` passes Trusted Types with no policy, but needs CORS. A script tag works from another origin, and from disk. */
function fetchPart(name: string): Promise<unknown> {
  const { href, origin } = fileOf(name);
  if (origin === location.origin && location.host) return import(href);
  return new Promise((onload, onerror) => {
    const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
    try {
      policy ??= trustedTypes?.createPolicy('freighter', { createScriptURL: String });
    } catch {
      // The page allows only policies of its own. If it enforces them, setting the address fails next.
    }
    const src = policy?.createScriptURL(href) ?? href;
    document.head.append(Object.assign(document.createElement('script'), { src, nonce, onload, onerror }));
  });
}

async function fetchAndRun(name: string): Promise<void> {
  await fetchPart(name);
  const [imports, code] = arrived.get(name) as Part;
  await Promise.all(imports.map(run));
  exportsByPart[name] = code(exportsByPart);
}

/** Resolves when the part has run, however late. */
export const run = (name: string): Promise<void> => (runs[name] ??= fetchAndRun(name));

async function warnOfMissing(name: string): Promise<boolean> {
  const file = fileOf(arrived.get(name)?.[0].find((other) => !arrived.has(other)) ?? name).href;
  if (name === 'core' || (await awaitPart('core'))) console.warn(`Freighter: ${file} is missing or stale.`);
  return false;
}

/** Tells whether the part has come in time, and warns once if not. */
export const awaitPart = (name: string): Promise<boolean> =>
  (waits[name] ??= new Promise((resolve, reject) => {
    run(name).then(resolve, reject);
    setTimeout(reject, PATIENCE);
  }).then(
    () => true,
    () => warnOfMissing(name),
  ));
