// Reads the pages of the same site that this one links to, so that a rule can be tried on them too.

export interface SitePage {
  /** As a person would name it: `/about/`. */
  path: string;
  document: Document;
}

export interface Site {
  /** This page as the server sends it, before any script has changed it. */
  served?: Document;
  others: SitePage[];
}

const MOST_PAGES = 20;
/** The pages of one folder, such as a shop's products, are mostly built alike. */
const MOST_IN_FOLDER = 3;
const TIME_LIMIT = 6000;

const IS_FILE = /\.(?!(s?html?|php|aspx?|jsp)$)\w+$/i;
/** Any other query may be an order to the server, such as to fill a cart. */
const NAMES_A_PAGE = /^(\?(p|page_id|page|q|id)=[\w/-]+)?$/;
const DOES_SOMETHING = /log-?(out|off|in)|sign-?(out|off|in)|admin|delete|remove|subscribe|\/(add|clear)\b/i;

/** One spelling for `/`, `/index.html` and `/#top`. */
export const pageKeyOf = ({ origin, pathname, search }: URL | Location | HTMLAnchorElement): string =>
  origin + pathname.replace(/(\/index)?\.\w+$|\/$/, '') + (NAMES_A_PAGE.test(search) ? search : '');

const isPage = ({ origin, pathname, search, download }: HTMLAnchorElement): boolean =>
  origin === location.origin &&
  !download &&
  !IS_FILE.test(pathname) &&
  NAMES_A_PAGE.test(search) &&
  !DOES_SOMETHING.test(pathname + search);

function linkedPages(): string[] {
  const addresses = new Map<string, string>();
  const countsByFolder = new Map<string, number>();
  for (const link of document.querySelectorAll('a')) {
    const key = pageKeyOf(link);
    if (!isPage(link) || addresses.has(key) || key === pageKeyOf(location)) continue;
    const folder = key.slice(0, key.lastIndexOf('/') + 1);
    const count = (countsByFolder.get(folder) ?? 0) + 1;
    countsByFolder.set(folder, count);
    if (count <= MOST_IN_FOLDER || location.href.startsWith(folder)) addresses.set(key, link.href);
  }
  return [...addresses.values()].slice(0, MOST_PAGES);
}

/** Without cookies, as a new visitor sees it. Nothing in a parsed document loads or runs. */
async function read(address: string): Promise<{ url: URL; document: Document } | undefined> {
  try {
    const signal = AbortSignal.timeout(TIME_LIMIT);
    const reply = await fetch(address, { mode: 'same-origin', credentials: 'omit', signal });
    if (!reply.ok || !reply.headers.get('content-type')?.includes('html')) return undefined;
    return {
      url: new URL(reply.url),
      document: new DOMParser().parseFromString(await reply.text(), 'text/html'),
    };
  } catch {
    // From disk, or under a strict policy, the finder has only this page to go by.
    return undefined;
  }
}

export async function readSite(): Promise<Site> {
  const addresses = linkedPages();
  if (!addresses.length) return { others: [] };
  const [own, ...linked] = await Promise.all([location.href, ...addresses].map(read));
  const isOther = (page: NonNullable<typeof own>): boolean =>
    pageKeyOf(page.url) !== pageKeyOf(location) && !own?.document.body.isEqualNode(page.document.body);
  return {
    served: own?.document,
    others: linked.flatMap((page) =>
      page && isOther(page) ? { path: page.url.pathname + page.url.search, document: page.document } : [],
    ),
  };
}
