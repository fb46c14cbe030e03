import { all, allFrom } from '../../dom/elements.js';
import { warn } from '../../dom/warn.js';
import { isFiller } from '../../render/filler.js';
import type { Obstacle } from '../../render/items.js';
import type { Carousel, Feature, Plugin } from '../../runtime/plugin.js';
import { findGrid } from '../shared/find-grid.js';
import { judge } from './no-grid.js';

/** The classes of other sliders' containers, which their stylesheets hide until their script has run. */
const OTHER_SLIDER =
  /^(owl-carousel|slick-slider|splide|swiper|flickity|glide|flexslider|bxslider|tns-slider)/;
/** The same for slides, of which only the active one is shown. */
const OTHER_SLIDE = /^(carousel-item|item|.*slides?)$/;
const SLIDES_TO_ASK = 5;
/** One item with fewer alike children than this is more likely a card than a wrapper. */
const LEAST_IN_WRAPPER = 3;

const REMOVE_IT = 'Remove that class from the block, or switch that slider off.';
const NAME_THEM = 'Or say which parts are the slides with data-items, such as data-items=".card".';
const STAYS = 'so it stays as it is.';
const MOVE_IT = 'Make a carousel of the gallery, list or grid that holds the cards instead.';

const OBSTACLES: Record<Obstacle, string> = {
  'no grid': `holds nothing that repeats, such as cards or pictures, ${STAYS} ${MOVE_IT} ${NAME_THEM}`,
  'several groups': `has headings between its cards, ${STAYS} Put each group of cards in a block of its own, and make a carousel of each. ${NAME_THEM}`,
  unmeasurable: `has items that cannot be measured, ${STAYS} ${MOVE_IT} ${NAME_THEM}`,
  overlapping: `has items that overlap, ${STAYS} Give them a gap, or choose how many to show in place of the page's own look: data-resize="stretch" data-num-items-visible="3".`,
  'vertical writing': `is set in vertical writing, ${STAYS} Give the block the style writing-mode: horizontal-tb, and its cards the vertical writing.`,
};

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
    ? `has only one item, which holds what look like the real items. ${MOVE_IT} ${NAME_THEM}`
    : undefined;
}

function obstacleMet({ container, contents: { obstacle }, items, options }: Carousel): string | undefined {
  const hasPicturesToCome = all<HTMLImageElement>(container, 'img').some(({ complete }) => !complete);
  const isEmpty = obstacle === 'no grid' ? !container.firstElementChild : !items.length;
  const mayStillCome = isEmpty || options.load || (obstacle === 'unmeasurable' && hasPicturesToCome);
  return obstacle && !mayStillCome ? OBSTACLES[obstacle] : undefined;
}

/** A masonry that is built of columns: they fit in one row, and the pictures are inside them. */
function columnsOfItems({ items, options }: Carousel): string | undefined {
  const isColumn = (item: HTMLElement): boolean => {
    const grid = findGrid(item)?.element;
    // The parts of a card may each hold an icon.
    const isPhoto = (picture: HTMLElement): boolean => picture.offsetWidth > item.offsetWidth / 2;
    return (
      grid !== undefined &&
      all(grid, ':scope>*').every((card) => allFrom(card, 'img').some(isPhoto)) &&
      grid.offsetHeight > 1.5 * (grid.firstElementChild as HTMLElement).offsetHeight
    );
  };
  return items.length > 1 && !options.items && items.every(isColumn)
    ? `is made of columns that each hold several pictures. The columns all fit, ${STAYS} Put the pictures in one gallery or grid. ${NAME_THEM}`
    : undefined;
}

function problemOf(carousel: Carousel): string | undefined {
  const hasOneItem = carousel.items.length < 2;
  const ofOtherSlider = hidingSlider(carousel) ?? (hasOneItem ? hiddenSlides(carousel) : undefined);
  if (ofOtherSlider) return ofOtherSlider;
  if (carousel.options.resizingMethod !== 'page') return hasOneItem ? loneWrapper(carousel) : undefined;
  if (!carousel.row.isLeftToPage) return undefined;
  if (carousel.contents.obstacle) return obstacleMet(carousel);
  return hasOneItem ? loneWrapper(carousel) : columnsOfItems(carousel);
}

/** Says why, when a page cannot work as asked. */
const feature: Feature = {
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

export const diagnosis: Plugin = { name: 'diagnosis', layouts: [judge], features: [feature] };
