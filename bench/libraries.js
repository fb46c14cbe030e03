// Each library set up as its own documentation advises: three items in view, 16 px apart, moves of 300 ms.
// `start`, `next`, `append` and `count` run in the page, where `carousel` is what `start` gave for `root`.

const wrapped =
  (...classNames) =>
  (slides) =>
    classNames.reduceRight((inner, name) => `<div class="${name}">${inner}</div>`, slides);

export const LIBRARIES = {
  Freighter: {
    head: '<script src="/dist/freighter.min.js"></script>',
    markup: (slides) =>
      `<div class="root" data-freighter data-num-items-visible="3" data-item-spacing="16" data-transition-duration="300">${slides}</div>`,
    slideClass: '',
    next: `Freighter.get(root).next()`,
    append: 'root.append(slide)',
    count: 'Freighter.get(root).getCarouselState().carouselItems.length',
  },
  Swiper: {
    stylesheet: 'swiper/swiper-bundle.min.css',
    script: 'swiper/swiper-bundle.min.js',
    markup: (slides) =>
      `<div class="root swiper">${wrapped('swiper-wrapper')(slides)}<div class="swiper-button-prev"></div><div class="swiper-button-next"></div></div>`,
    slideClass: 'swiper-slide',
    start: `new Swiper(root, { slidesPerView: 3, spaceBetween: 16, speed: 300,
      navigation: { prevEl: root.querySelector('.swiper-button-prev'), nextEl: root.querySelector('.swiper-button-next') } })`,
    next: 'carousel.slideNext()',
    append: 'carousel.appendSlide(slide)',
    count: 'carousel.slides.length',
  },
  Splide: {
    stylesheet: '@splidejs/splide/dist/css/splide.min.css',
    script: '@splidejs/splide/dist/js/splide.min.js',
    markup: wrapped('root splide', 'splide__track', 'splide__list'),
    slideClass: 'splide__slide',
    start: 'new Splide(root, { perPage: 3, perMove: 1, gap: 16, speed: 300, pagination: false }).mount()',
    next: `carousel.go('>')`,
    append: 'carousel.add(slide)',
    count: 'carousel.length',
  },
  Embla: {
    css: '.embla { overflow: hidden } .embla__container { display: flex; gap: 16px } .embla__slide { flex: 0 0 calc((100% - 32px) / 3); min-width: 0 }',
    script: 'embla-carousel/embla-carousel.umd.js',
    markup: wrapped('root embla', 'embla__container'),
    slideClass: 'embla__slide',
    // Embla's duration is a spring constant, not a time. 20 is the quickest that it recommends.
    start: `EmblaCarousel(root, { align: 'start', duration: 20 })`,
    next: 'carousel.scrollNext()',
    append: 'root.firstElementChild.append(slide)',
    count: 'carousel.slideNodes().length',
  },
  Flickity: {
    stylesheet: 'flickity/dist/flickity.min.css',
    css: '.cell { width: calc((100% - 32px) / 3); margin-right: 16px }',
    script: 'flickity/dist/flickity.pkgd.min.js',
    markup: wrapped('root'),
    slideClass: 'cell',
    // Flickity has no duration either. These settle in about 300 ms.
    start: `new Flickity(root, { cellAlign: 'left', contain: true, pageDots: false, selectedAttraction: 0.2, friction: 0.8 })`,
    next: 'carousel.next()',
    append: 'carousel.append(slide)',
    count: 'carousel.cells.length',
  },
  'keen-slider': {
    stylesheet: 'keen-slider/keen-slider.min.css',
    script: 'keen-slider/keen-slider.js',
    markup: wrapped('root keen-slider'),
    slideClass: 'keen-slider__slide',
    start:
      'new KeenSlider(root, { slides: { perView: 3, spacing: 16 }, defaultAnimation: { duration: 300 } })',
    next: 'carousel.next()',
    append: 'root.append(slide); carousel.update()',
    count: 'carousel.slides.length',
  },
};

const onGrid = (attributes) => ({
  ...LIBRARIES.Freighter,
  css: '.root { display: grid; grid-template-columns: repeat(3, 1fr); gap: 16px }',
  markup: (slides) => `<div class="root" data-freighter ${attributes}>${slides}</div>`,
});

/** Freighter on a grid of the page's own: once measuring it, and once told the same numbers. */
export const ON_A_GRID = {
  'data-resize="page"': onGrid('data-resize="page"'),
  'A fixed count': onGrid('data-num-items-visible="3" data-item-spacing="16"'),
};

/** The same effect in both libraries that have it, with items on either side of the current one. */
export const withEffect = (effect) => ({
  Freighter: {
    ...LIBRARIES.Freighter,
    markup: (slides) =>
      LIBRARIES.Freighter.markup(slides).replace(
        'data-freighter',
        `$& data-effect="${effect}" data-start="6"`,
      ),
  },
  Swiper: {
    ...LIBRARIES.Swiper,
    start: LIBRARIES.Swiper.start.replace(
      '{',
      `{ effect: '${effect}', centeredSlides: true, initialSlide: 5,`,
    ),
  },
});
