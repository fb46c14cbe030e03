// What tells this page from the site's others, as the start of a selector.
import { COST, namesOf } from './names.js';
import { PAGE_CLASS } from './page-only.js';
import { pageKeyOf } from './site-pages.js';

const CURRENT_IN_MENU = ['[aria-current=page]', '.active', '.current', '.active > ', '.current > '];
/** Fits between single quotes with no escape. */
const QUOTABLE = /^[^'"\\\s]+$/;
const MOST_NAMES = 400;
const MOST_CONDITIONS = 3;

/** The class or id that a CMS gives to this page alone. */
export function marksOfCms(): string[] {
  const { body, documentElement } = document;
  const { wfPage = '' } = documentElement.dataset;
  return [
    ...[...body.classList].filter((name) => PAGE_CLASS.test(name)).map((name) => `body.${name}`),
    ...(PAGE_CLASS.test(body.id) ? [`body#${body.id}`] : []),
    ...(QUOTABLE.test(wfPage) ? [`html[data-wf-page='${wfPage}']`] : []),
  ];
}

function canonicalMarks(): string[] {
  const address = document.querySelector('link[rel=canonical]')?.getAttribute('href') ?? '';
  const [, path = '/'] = /^https?:\/\/[^/]+(\/.*)/.exec(address) ?? [];
  if (!QUOTABLE.test(address) || pageKeyOf(new URL(path, location.href)) !== pageKeyOf(location)) return [];
  // The path alone survives a move to another domain, but every address may end as the home page's does.
  return [`html:has([rel=canonical]${path === '/' ? `[href='${address}']` : `[href$='${path}']`})`];
}

function menuMarks(): string[] {
  return CURRENT_IN_MENU.flatMap((current) =>
    [...document.querySelectorAll<HTMLAnchorElement>(`${current}[href]`)].flatMap((link) => {
      const address = link.getAttribute('href') ?? '';
      const isThisPage = link.localName === 'a' && pageKeyOf(link) === pageKeyOf(location);
      return isThisPage && QUOTABLE.test(address) && !address.includes('#')
        ? `body:has(${current}[href='${address}'])`
        : [];
    }),
  );
}

/** Where the page gives its own address: for search engines, or as the menu's current entry. */
export const marksOfAddress = (): string[] => [...canonicalMarks(), ...menuMarks()];

/** Each id and class of the site's own on a page, as a condition on its body. The likeliest to last come first. */
function conditionsOf({ body }: Document): string[] {
  const ownNames = (element: Element): string[] =>
    namesOf(element).flatMap(({ text, cost }) => (cost === COST.own ? text : []));
  const inside = [...new Set([...body.querySelectorAll('[id],[class]')].flatMap(ownNames))];
  const idsFirst = ['#', '.'].flatMap((sign) => inside.filter((name) => name.startsWith(sign)));
  return [...ownNames(body), ...idsFirst.slice(0, MOST_NAMES).map((name) => `:has(${name})`)];
}

/** A few names that only this page has together. It matters most to shut out the pages that `selector` matches. */
export function marksOfContent(selector: string, served: Document, others: Document[]): string[] {
  const conditions = conditionsOf(served).filter((condition) => document.body.matches(condition));
  const weightOf = (pages: Document[]): number =>
    pages.reduce((sum, page) => sum + (page.querySelector(selector) ? others.length : 1), 0);
  const marks: string[] = [];
  for (let left = others; left.length && marks.length < MOST_CONDITIONS;) {
    const [best] = conditions
      .map((condition) => ({ condition, pages: left.filter(({ body }) => body.matches(condition)) }))
      .map((tried) => ({ ...tried, weight: weightOf(tried.pages) }))
      .sort((one, other) => one.weight - other.weight);
    if (!best || best.pages.length === left.length) break;
    marks.push((marks.at(-1) ?? 'body') + best.condition);
    left = best.pages;
  }
  return marks;
}

export const withinPage = (mark: string, selector: string): string =>
  mark.startsWith('body') ? `${mark} ${selector.replace(/^body /, '')}` : `${mark} ${selector}`;
