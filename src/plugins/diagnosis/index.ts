import { all } from '../../dom/elements.js';
import { warn } from '../../dom/warn.js';
import { isFiller } from '../../render/filler.js';
import type { Carousel } from '../../runtime/carousel.js';
import type { Feature } from '../../runtime/feature.js';
import type { Plugin } from '../../runtime/plugin.js';
import { findings } from '../page/index.js';
import { findGrid } from '../shared/find-grid.js';

/** The classes of other sliders' containers, which their stylesheets hide until their script has run. */
const OTHER_SLIDER =
  /^(owl-carousel|slick-slider|splide|swiper|flickity|glide|flexslider|bxslider|tns-slider)/;
/** The same for slides, of which only the active one is shown. */
const OTHER_SLIDE = /^(carousel-item|item|.*slides?)$/;
const SLIDES_TO_ASK = 5;
/** One item with fewer alike children than this is more likely a card than a wrapper. */
const LEAST_IN_WRAPPER = 3;

const REMOVE_IT = 'Remove that class, or that stylesheet.';
const NAME_THEM = 'Name the items with data-items, such as data-items=".card".';

const classMatching = (element: Element, pattern: RegExp): string | undefined =>
  [...element.classList].find((name) => pattern.test(name));

function hidingSlider({ container, contents: { rowElement, wrappers } }: Carousel): string | undefined {
  for (const element of new Set([
    container,
    rowElement,
    ...wrappers.slice(0, 2),
    ...all(container, ':scope>.owl-carousel'),
  ])) {
    const name = classMatching(element, OTHER_SLIDER);
    if (!name || element.hidden || element.style.display === 'none') continue;
    const { display, visibility, opacity } = getComputedStyle(element);
    if (display === 'none' || visibility === 'hidden' || opacity === '0')
      return `is hidden by another slider's stylesheet, through the class "${name}". ${REMOVE_IT}`;
  }
  return undefined;
}

function hiddenSlides({ items: [only], contents }: Carousel): string | undefined {
  const { rowElement, wrappers, asides } = contents;
  const holder = wrappers.at(-1) ?? rowElement;
  for (const element of all(holder, `:scope>:nth-child(-n+${SLIDES_TO_ASK})`)) {
    const isHidden = element !== only && !asides.includes(element) && !isFiller(element);
    const isHiddenByStylesheet = isHidden && !element.matches('[hidden],[style*=none]');
    const name = classMatching(element, OTHER_SLIDE) ?? classMatching(holder, /^slides$/);
    const isSlide = name !== undefined && (name !== 'item' || only?.matches('.active'));
    if (isHiddenByStylesheet && isSlide)
      return `has all its slides but one hidden by another slider's stylesheet, through the class "${name}". ${REMOVE_IT}`;
  }
  return undefined;
}

function loneWrapper({ items: [only], options }: Carousel): string | undefined {
  const grid = only && !options.items && !options.load ? findGrid(only) : undefined;
  const looksLikeItems =
    grid && grid.count >= LEAST_IN_WRAPPER && !grid.element.querySelector(':scope>p,:scope>span');
  return looksLikeItems
    ? `has only one item, which holds what look like the real items. ${NAME_THEM}`
    : undefined;
}

function unmeasuredGrid({ container, contents, items, options }: Carousel): string | undefined {
  const finding = findings.get(contents);
  const mayStillCome =
    !items.length ||
    options.load ||
    all<HTMLImageElement>(container, 'img').some(({ complete }) => !complete);
  if (finding === 'no grid' && container.firstElementChild && !options.load)
    return `holds nothing that repeats, so it stays as the page has it. ${NAME_THEM}`;
  if (finding === 'unmeasurable' && !mayStillCome)
    return `has items that cannot be measured, so it stays as the page has it. ${NAME_THEM}`;
  return undefined;
}

function problemOf(carousel: Carousel): string | undefined {
  const hasOneItem = carousel.items.length < 2;
  const ofOtherSlider = hidingSlider(carousel) ?? (hasOneItem ? hiddenSlides(carousel) : undefined);
  if (ofOtherSlider) return ofOtherSlider;
  if (carousel.options.resizingMethod !== 'page') return hasOneItem ? loneWrapper(carousel) : undefined;
  return carousel.row.isLeftToPage ? unmeasuredGrid(carousel) : undefined;
}

/** Says why, when a page cannot work as asked. */
const feature: Feature = {
  name: 'warnings about the page',
  start(carousel) {
    let wasReady = false;
    return {
      onChange({ items, options, page }) {
        if (!carousel.isReady || (wasReady && !items && !options && !page)) return;
        wasReady = true;
        const problem = problemOf(carousel);
        if (problem) warn(carousel.container, problem);
      },
    };
  },
};

export const diagnosis: Plugin = { name: 'diagnosis', features: [feature] };
