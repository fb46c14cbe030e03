// Where the parts come from. Only the script's own tag and the page's head have a say, since untrusted authors write the body.

/** An element named `head` or `currentScript` would hide the document's own. */
const ofDocument = <Name extends keyof Document>(name: Name): Document[Name] =>
  Reflect.get(Document.prototype, name, document);

const ownTag = ofDocument('currentScript');
export const nonce = ownTag?.nonce;

/** Looked up late, since the template may stand after the script. */
export function addressOf(file: string): URL {
  const inHead = (tag: string, attribute: string): string | undefined =>
    ofDocument('head').querySelector(`${tag}[${attribute}]`)?.getAttribute(attribute)?.trim();
  // `URL` by its other name, since pages often have a global of their own by that one.
  const resolve = (address: string, from: URL | string): URL => new webkitURL(address, from);
  const page = location.protocol === 'about:' ? document.baseURI : location.href;
  const folder =
    inHead('template', 'data-freighter-folder')?.replace(/[^/]$/, '$&/') ?? ownTag?.getAttribute('src');
  return resolve(file, resolve(folder ?? '', resolve(inHead('base', 'href') ?? '', page)));
}
