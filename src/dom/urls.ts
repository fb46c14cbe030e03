/** As a browser reads a URL: without tabs and line breaks, or spaces and control characters in front. */
const undisguised = (url: string): string => url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();

/** Such as `https`. A relative URL has none. */
export const schemeOf = (url: string): string | undefined =>
  /^([a-z][a-z\d+.-]*):/.exec(undisguised(url))?.[1];

export const isPlainUrl = (url: string): boolean => /^(https?|mailto|tel)$/.test(schemeOf(url) ?? 'https');

/** Whether text would run, were it used as a URL. "Data: a history" would not. */
export const isRunnableUrl = (text: string): boolean =>
  /^(javascript:|vbscript:|data:(\w+\/|\S*,))/.test(undisguised(text));

/** The URLs and sizes in a `srcset`. A comma inside a URL, as picture services write them, parts nothing. */
export const wordsOfSrcset = (srcset: string): string[] => srcset.split(/(?:^|\s),*|\d[wx],+/);

/** Parses with a link, because a page may have a global of its own named `URL`. */
export function resolve(url: string): HTMLAnchorElement {
  const link = document.createElement('a');
  link.href = url;
  return link;
}

/** Not the global `origin`, which a page can replace. An `about:srcdoc` frame has its parent's. */
export const ownOrigin = (): string => (location.protocol === 'about:' ? resolve('/') : location).origin;
