// A rule that is not safe in a site's header says so itself, in a comment that goes wherever it is pasted.
import { isTelling } from './names.js';

export const PAGE_ONLY_COMMENT = '<!-- This page only: on other pages this rule may change other blocks. -->';

export const saysPageOnly = (code: string): boolean => /<!--\s*This page only/i.test(code);

/** What WordPress, Drupal, Ghost, Shopify, Joomla and Squarespace call one page, on its body. */
export const PAGE_CLASS =
  /^(home|homepage|front|path-frontpage|home-template|template-index|(page-id|postid|page-node|node|itemid)-\d+|collection-[\da-f]{24})$/;

const STARTS_WITH_PAGE = /^(html|body)[.#:[]/;
const NAME = /[.#]([\p{L}\d_-]+)/gu;

/** Whether a selector has only names such as `.row`, or counts elements, and so may match anything on another page. */
export function isVague(selector: string): boolean {
  const names = [...selector.matchAll(NAME)].map(([, name = '']) => name);
  if (STARTS_WITH_PAGE.test(selector) || names.some((name) => PAGE_CLASS.test(name))) return false;
  return selector.includes(':nth-') || !(selector.includes('[') || names.some(isTelling));
}
