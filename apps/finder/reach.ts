// Chooses rules for a grid by how far they reach: this grid on this page, or others like it on the site too.
import type { Grid } from './grids.js';
import { marksOfAddress, marksOfCms, marksOfContent, withinPage } from './page-marks.js';
import { type Selector, selectorForAlike, selectorsFor } from './selector.js';
import type { Site } from './site-pages.js';

export interface Reach extends Selector {
  title: string;
  /** `marked` names this page, `named` takes its name wherever that is, and `page-only` must stay out of the header. */
  kind: 'marked' | 'named' | 'page-only';
  /** The other pages on which it matches something, of how many that could tell. */
  alsoOn: string[];
  pagesTried: number;
}

const canUse = (selector: string): boolean => CSS.supports(`selector(${selector})`);

const pagesWith = (selector: string, { others }: Site): string[] =>
  others.filter((page) => page.document.querySelector(selector)).map(({ path }) => path);

/** What a script adds is not in the other pages as they were read either, so they say nothing about it. */
const canTell = (selector: string, { served, others }: Site): boolean =>
  others.length > 0 && Boolean(served?.querySelector(selector));

function reachOf(title: string, kind: Reach['kind'], selector: Selector, site: Site): Reach {
  const pagesTried = canTell(selector.text, site) ? site.others.length : 0;
  return { ...selector, title, kind, alsoOn: pagesWith(selector.text, site), pagesTried };
}

/** The selector under the first mark that leaves the other pages alone. */
function marked(marks: string[], selector: Selector, site: Site): Selector | undefined {
  const mark = marks.find((each) => {
    const tried = canTell(selector.text, site) ? withinPage(each, selector.text) : each;
    return canUse(each) && document.querySelector(each) && !pagesWith(tried, site).length;
  });
  return mark ? { ...selector, text: withinPage(mark, selector.text) } : undefined;
}

function onlyHere(title: string, selectors: [Selector, ...Selector[]], site: Site): Reach {
  const [best] = selectors;
  const ofCms = marked(marksOfCms(), best, site);
  if (ofCms) return reachOf(title, 'marked', ofCms, site);

  const isOnlyHere = ({ text, isFragile }: Selector): boolean =>
    !isFragile && canTell(text, site) && !pagesWith(text, site).length;
  const named = selectors.find(isOnlyHere);
  if (named) return reachOf(title, 'named', named, site);

  const { served, others } = site;
  const ofContent = (): string[] =>
    served && canTell(best.text, site) && canUse(':has(a)')
      ? marksOfContent(
          best.text,
          served,
          others.map((page) => page.document),
        )
      : [];
  const ofPage = marked(marksOfAddress(), best, site) ?? marked(ofContent(), best, site);
  if (ofPage) return reachOf(title, 'marked', ofPage, site);

  const isUnsafe = best.isFragile || pagesWith(best.text, site).length > 0;
  return reachOf(title, isUnsafe ? 'page-only' : 'named', best, site);
}

/** The narrowest comes first. */
export function reachesFor(grid: Grid, grids: Grid[], site: Site): [Reach, ...Reach[]] {
  const selectors = selectorsFor(grid);
  const alike = selectorForAlike(grid, grids);
  const narrowest = onlyHere('Only this grid', selectors, site);
  const wider = alike ? [onlyHere(`All ${alike.matches.length} like it`, [alike], site)] : [];
  const named = alike ?? selectors[0];
  const isHeldToPage = (wider[0] ?? narrowest).kind !== 'named' || pagesWith(named.text, site).length > 0;
  if (!named.isFragile && isHeldToPage)
    wider.push(reachOf('On every page that has it', 'named', named, site));
  return [narrowest, ...wider];
}
