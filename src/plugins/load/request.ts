import { onAbort } from '../../dom/events.js';
import { ownOrigin, resolve } from '../../dom/urls.js';

const MAX_BYTES = 10 * 1024 * 1024;
const MAX_WAIT = 15_000;

export interface Wish {
  url: string;
  /** HTML comes as a parsed document, or `null` if it is empty, and anything else as text. */
  asHtml: boolean;
  /** Whether the browser's cache must be passed by. */
  isRetry: boolean;
  signal: AbortSignal;
}

const isOwn = (url: string): boolean => resolve(url).origin === ownOrigin();

function checkOrigin(url: string): void {
  if (!isOwn(url)) throw Error(`HTML is only loaded from this page's own origin, and ${url} is another`);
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

function checkProgress(reply: XMLHttpRequest, { loaded, total }: ProgressEvent): void {
  if (reply.status > 299) throw Error(`the server answered with status ${reply.status}`);
  if (reply.status === 204) throw Error('the reply is empty (status 204)');
  if (Math.max(loaded, total) > MAX_BYTES) throw Error('the reply is larger than 10 MB');
  if (reply.responseType === 'document') checkHtml(reply);
}

function sendAfresh(reply: XMLHttpRequest, { url, signal }: Wish): void {
  if (isOwn(url)) {
    reply.setRequestHeader('Cache-Control', 'no-cache');
    reply.send();
  } else {
    // Another origin would have to allow that header, so the cache is refilled first. The reply reports any failure.
    const send = (): void => {
      if (!signal.aborted) reply.send();
    };
    fetch(url, { cache: 'reload', signal }).then(send, send);
  }
}

/**
 * XMLHttpRequest honours a byte-order mark and a declared charset, and parses HTML
 * without running it and without a Trusted Types policy.
 */
export function request(wish: Wish): Promise<string | Document | null> {
  const { url, asHtml, isRetry, signal } = wish;
  const reply = new XMLHttpRequest();
  let timer: number | undefined;
  return new Promise<string | Document | null>((finish, fail) => {
    if (!/^https?:$/.test(resolve(url).protocol)) throw Error('only http and https URLs are loaded');
    if (asHtml) checkOrigin(url);

    reply.onprogress = reply.onload = (event): void => {
      try {
        checkProgress(reply, event);
        if (event.type === 'load') finish(asHtml ? reply.responseXML : reply.responseText);
      } catch (error) {
        fail(Error((error as Error).message));
      }
    };
    reply.onerror = (): void => fail(Error('the network failed, or CORS refused the request'));
    reply.onabort = (): void => fail(Error('the browser stopped the request'));
    timer = setTimeout(() => fail(Error('timed out after 15 s')), MAX_WAIT);
    onAbort(signal, () => fail(Error('cancelled')));

    reply.open('GET', url);
    reply.responseType = asHtml ? 'document' : 'text';
    if (isRetry) sendAfresh(reply, wish);
    else reply.send();
  }).finally(() => {
    clearTimeout(timer);
    reply.abort();
  });
}
