import { onAbort } from '../dom/events.js';

const MAX_BYTES = 10 * 1024 * 1024;
const MAX_WAIT = 15_000;

function checkOrigin(url: string): void {
  if (new URL(url).origin !== origin)
    throw Error(`HTML is only loaded from this page's own origin, and ${url} is another`);
}

/** HTML runs with the page's rights, so it must be something that the site itself serves as a page. */
function checkHtml(reply: XMLHttpRequest): void {
  const header = (name: string): string => reply.getResponseHeader(name) ?? '';
  checkOrigin(reply.responseURL);
  if (!/^text\/html/i.test(header('content-type')))
    throw Error(`the reply is "${header('content-type')}", not text/html. JSON needs an item <template>`);
  if (!/^(inline|$)/i.test(header('content-disposition'))) throw Error('the reply is an attachment');
  if (/(^|[;,])\s*sandbox/i.test(header('content-security-policy')))
    throw Error('the reply has a sandbox policy');
}

/**
 * Gets a parsed document, or text. XMLHttpRequest honours a byte-order mark and a declared charset, and parses
 * HTML without running it and without a Trusted Types policy.
 */
export function request(url: string, asHtml: boolean, signal: AbortSignal): Promise<unknown> {
  const reply = new XMLHttpRequest();
  let timer: number | undefined;
  return new Promise((resolve, reject) => {
    const address = new URL(url, document.baseURI);
    if (!/^https?:/.test(address.href)) throw Error('only http and https URLs are loaded');
    if (asHtml) checkOrigin(address.href);

    reply.onprogress = reply.onload = ({ type, loaded, total }): void => {
      try {
        if (reply.status > 299) throw Error(`the server answered with status ${reply.status}`);
        if (Math.max(loaded, total) > MAX_BYTES) throw Error('the reply is larger than 10 MB');
        if (asHtml) checkHtml(reply);
        if (type === 'load') resolve(reply.response);
      } catch (error) {
        reject(Error((error as Error).message));
      }
    };
    reply.onerror = (): void => reject(Error('the network failed, or CORS refused the request'));
    timer = setTimeout(() => reject(Error('timed out after 15 s')), MAX_WAIT);
    onAbort(signal, reject as () => void);
    reply.open('GET', address);
    reply.responseType = asHtml ? 'document' : 'text';
    reply.send();
  }).finally(() => {
    clearTimeout(timer);
    reply.abort();
  });
}
