// Whether Freighter runs on this page, which file it is, and why not.
import type { Freighter } from '../../src/api/freighter.js';
import { type Note, problem } from './notes.js';
import { SCRIPT_TAG } from './rule.js';

export interface Script {
  /** `absent` has no tag, and `failed` has one that did not work. `older` is a release that keeps no warnings. */
  state: 'absent' | 'failed' | 'older' | 'running';
  isLite: boolean;
  /** A page that imports the module has none to give. */
  api?: typeof Freighter;
  /** What is wrong with it, and what to do. */
  problem?: Note;
}

/** How long the starter may take to fetch the rest, in ms. */
const PATIENCE = 10_000;
const RUNS = /^(|module|(text|application)\/javascript)$/i;
const PART = /freighter-[\w-]+\.js/;
const ON_A_COMPUTER = /^(file:|[a-z]:[\\/])/i;

/** An optimiser or a cookie banner keeps the address in an attribute of its own until it lets the script run. */
const addressOf = (tag: Element): string =>
  [...tag.attributes].find(({ name, value }) => name.endsWith('src') && /freighter/i.test(value))?.value ??
  '';

/** The files that the server said it does not have. Only some browsers tell. */
function filesNotFound(): string[] {
  const entries: (PerformanceEntry & { responseStatus?: number })[] =
    performance.getEntriesByType('resource');
  return entries.filter(({ responseStatus }) => responseStatus === 404).map(({ name }) => name);
}

export function missingParts(): Note[] {
  const names = filesNotFound().flatMap((address) => PART.exec(address) ?? []);
  const text = `Your site lacks ${names.join(', ')}, so something that you asked for is left out.`;
  return names.length ? [problem(text, 'Upload the whole folder “freighter” again.')] : [];
}

function whyNotLoaded(tag: HTMLScriptElement): Note {
  const address = addressOf(tag);
  if (!tag.src || !RUNS.test(tag.type))
    return problem(
      'Something holds Freighter’s script back, most likely a speed plugin or a cookie banner.',
      'In its settings, add “freighter” to the scripts that it leaves alone.',
    );
  if (ON_A_COMPUTER.test(address) && location.protocol !== 'file:')
    return problem(
      `The script’s address, ${address}, is a place on your computer.`,
      'Upload Freighter to your site, and use its address there.',
    );
  if (tag.src.startsWith('http:') && location.protocol === 'https:')
    return problem(`The browser refuses ${address} on a secure page.`, 'Start the address with https://.');
  const isRelative = !/^(\/|\w+:)/.test(address);
  const check =
    'Open that address in a new tab. If it shows no code, upload the file there, or correct the address.';
  const fix = isRelative ? `${check} Start it with / so that it is the same on every page.` : check;
  return filesNotFound().includes(tag.src)
    ? problem(`Your site has no file at ${tag.src}.`, fix)
    : problem(
        `The script at ${tag.src} did not run.`,
        `${fix} If it does show code, your site’s security settings or a browser extension block it.`,
      );
}

const NO_TAG: Note = {
  isProblem: true,
  text: 'Freighter’s script is not on this page.',
  fix: 'Upload the folder “freighter” to your site, and paste this line into the header code. If you did, publish again and clear the site’s cache: some editors also remove scripts from a page’s content.',
  code: SCRIPT_TAG,
};

const NO_PARTS: Note = {
  isProblem: true,
  text: 'freighter.js is here, but the files that it needs did not come.',
  fix: 'Upload the whole folder “freighter” again, and keep its files together. If a speed plugin combines scripts, have it leave “freighter” alone. Or use the single file, freighter.min.js.',
};

export async function inspectScript(): Promise<Script> {
  const tag = [...document.scripts].find(addressOf);
  const isLite = /freighter\.lite/i.test(tag?.src ?? '');
  const { Freighter: found } = window as { Freighter?: Partial<typeof Freighter> };
  const ready = found?.ready;
  if (ready) {
    const timeUp = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
    const api = await Promise.race([ready.catch(() => undefined), timeUp]);
    return api ? { state: 'running', isLite, api } : { state: 'failed', isLite, problem: NO_PARTS };
  }
  if (found?.start) return { state: 'older', isLite, api: found as typeof Freighter };
  if (document.querySelector('[data-freighter-visible]')) return { state: 'running', isLite };
  return tag
    ? { state: 'failed', isLite, problem: whyNotLoaded(tag) }
    : { state: 'absent', isLite, problem: NO_TAG };
}
