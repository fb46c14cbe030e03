// Fetches the core and the plugins. Each file hands its code to the starter, which runs it once all that it imports has run.
import { IMPORTS, RELEASE } from 'generated:parts';
import { addressOf, nonce } from './folder.js';

type PartCode = (exportsByPart: Record<string, unknown>) => unknown;
interface TrustedTypes {
  createPolicy: (name: string, rules: object) => { createScriptURL: (address: string) => string };
}

/** In ms. After this long a part counts as missing, though it is still used if it comes. */
const PATIENCE = 10_000;

/** The build puts what the starter shares under `starter`. */
export const exportsByPart: Record<string, unknown> = {};
const arrived = new Map<string, PartCode>();
const runs = new Map<string, Promise<void>>();
const waits = new Map<string, Promise<boolean>>();
let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** A file of another release looks for another key, and so is never run. */
export function acceptParts(): void {
  Object.assign(window, { [Symbol.for(RELEASE)]: (name: string, code: PartCode) => arrived.set(name, code) });
}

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

/** Resolves when the part has run, however late. */
export function run(name: string): Promise<void> {
  const imports = name === 'core' ? [] : ['core', ...(IMPORTS[name] ?? [])];
  const running =
    runs.get(name) ??
    Promise.all([...imports.map(run), fetchPart(name)]).then(() => {
      exportsByPart[name] = (arrived.get(name) as PartCode)(exportsByPart);
    });
  runs.set(name, running);
  return running;
}

/** Tells whether the part has come in time, and warns once if not. */
export function awaitPart(name: string): Promise<boolean> {
  const waiting =
    waits.get(name) ??
    new Promise((resolve, reject) => {
      run(name).then(resolve, reject);
      setTimeout(reject, PATIENCE);
    }).then(
      () => true,
      async () => {
        const file = fileOf(IMPORTS[name]?.find((other) => !arrived.has(other)) ?? name).href;
        if (name === 'core' || (await awaitPart('core')))
          console.warn(
            `Freighter: ${file} is missing, or from another release. Upload the whole folder again.`,
          );
        return false;
      },
    );
  waits.set(name, waiting);
  return waiting;
}
