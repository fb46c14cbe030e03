// Reads the address of the uploaded script as people give it, and writes it for the chosen download.
import { straighten, trimQuotes } from '../../src/options/text.js';

export const DOWNLOADS = ['folder', 'single', 'lite'] as const;
export type Download = (typeof DOWNLOADS)[number];

/** Where each is, if it is uploaded to the top of a site. */
const PATHS: Record<Download, string> = {
  folder: 'freighter/freighter.js',
  single: 'freighter.min.js',
  lite: 'freighter.lite.min.js',
};
const OUR_FILE = /(freighter\/)?freighter(\.lite)?(\.min)?\.js(?=$|[?#'"])/;

const SOURCE_IN_TAG = /src\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;
const ON_OWN_COMPUTER = /^(file:|blob:|[a-z]:[\\/]|\\\\|~|%\w+%|\/(Users|home|Volumes|var|srv)\/)|\\/i;
/** A host's file manager shows the path on its disk, in which this folder is the top of the site. */
const UP_TO_WEB_ROOT = /^(?!https?:|file:)(.*\/)?(public_html|httpdocs)(?=\/)/;
const STARTS_WITH_HOST = /^([a-z\d-]+\.)+(?!js\b|zip\b)[a-z]{2,}(:\d+)?(\/|$)/i;
const TEMPLATE_CODE = /^{[{%].*[%}]}/;
const HAS_EXTENSION = /\.\w+([?#].*)?$/;

/** Gives the address of a file, or of a folder with its last slash. Throws a message if no visitor could load it. */
export function tidyAddress(typed: string): string {
  const straight = straighten(typed);
  const inTag = SOURCE_IN_TAG.exec(straight)?.slice(1).join('');
  const text = trimQuotes(inTag ?? straight).replace(UP_TO_WEB_ROOT, '');
  if (!text || TEMPLATE_CODE.test(text)) return text;
  if (ON_OWN_COMPUTER.test(text))
    throw Error(
      'That is a place on your computer. Upload Freighter to your site, and give its address there.',
    );
  if (/\.zip$/i.test(text))
    throw Error('A page cannot use the zip. Unpack it, and upload the folder inside.');
  const address = STARTS_WITH_HOST.test(text) ? `https://${text}` : text;
  const isFile = HAS_EXTENSION.test(address.replace(/^(https?:)?\/\/[^/]*/i, ''));
  if (/[<>"]|^(?!https?:\/\/)\w+:|\.(html?|php|css)$/i.test(address) || (!isFile && address.includes(' ')))
    throw Error('That is not the address of a script. It looks like /freighter/freighter.js.');
  return isFile || address.endsWith('/') ? address : `${address}/`;
}

/** The download that an address names, if it names one. */
export const downloadAt = (address: string): Download | undefined =>
  DOWNLOADS.find((download) => address.includes(PATHS[download].replace(/.*\//, '')));

export function addressFor(download: Download, address: string): string {
  if (downloadAt(address) === download) return address;
  if (download === 'folder' && /(^|\/)freighter\/$/.test(address)) return `${address}freighter.js`;
  if (!address || address.endsWith('/')) return (address || '/') + PATHS[download];
  return address.replace(OUR_FILE, PATHS[download]);
}

/** What may yet go wrong with an address that a browser can use. */
export function doubtAbout(download: Download, address: string): string {
  if (address.startsWith('http:')) return 'A page at https:// refuses a script at http://.';
  if (!/^(\/|https:|{)/i.test(address))
    return 'Without a / at its start, this works only for pages in one folder.';
  if (download === 'folder' && !downloadAt(address))
    return 'If your site renames what you upload, choose “One file”: the folder’s files must keep their names.';
  return '';
}
