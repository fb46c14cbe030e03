import { warn } from '../../dom/warn.js';
import { nameOf } from '../../options/names.js';
import { kebabCase, squash } from '../../options/text.js';
import type { Carousel, Feature, Plugin } from '../../runtime/plugin.js';

const PREVIOUS = '[part~=freighter-previous]';
const NEXT = '[part~=freighter-next]';
const EITHER = `:is(${PREVIOUS},${NEXT})`;

/** Each option and its arrows, in the order in which they override each other. */
const TARGETS = [
  ['buttonStyles', EITHER],
  ['leftButtonStyles', PREVIOUS],
  ['rightButtonStyles', NEXT],
  ['buttonHoverStyles', `${EITHER}:hover`],
  ['leftButtonHoverStyles', `${PREVIOUS}:hover`],
  ['rightButtonHoverStyles', `${NEXT}:hover`],
] as const;

const ALIGNMENTS = new Map([
  ['top', 'start'],
  ['center', 'center'],
  ['bottom', 'end'],
]);

/** `position: top` is our own shorthand. */
function asCss(name: string, text: string): [property: string, value: string] {
  const alignment = name === 'position' ? ALIGNMENTS.get(squash(text)) : undefined;
  return alignment ? ['align-self', alignment] : [kebabCase(name), text.replace(/!important$/, '')];
}

/** Each value goes in through the CSSOM, so it stays one value. */
function fillSheet(sheet: CSSStyleSheet, { container, options }: Carousel): void {
  // As specific as our own rules for the arrows ever get.
  sheet.replaceSync(TARGETS.map(([, arrow]) => `.layer.layer>${arrow}{}`).join(''));
  TARGETS.forEach(([key], order) => {
    const { style } = sheet.cssRules[order] as CSSStyleRule;
    for (const [name, text] of Object.entries(options[key])) {
      const [property, value] = asCss(name, String(text));
      const understood = [value, `${value}px`].find((candidate) => CSS.supports(property, candidate));
      if (understood) style.setProperty(property, understood);
      else if (value)
        warn(container, `data-${nameOf(key)}: "${property}: ${value}" is not valid CSS, and is left out.`);
    }
  });
}

/** Turns the style options into rules beside the arrows. */
const feature: Feature = {
  isUsed: ({ isGiven }) => TARGETS.some(([key]) => isGiven.has(key)),
  start(carousel, scope) {
    const { adoptedStyleSheets } = carousel.controls.shadow;
    const sheet = new CSSStyleSheet();
    adoptedStyleSheets.push(sheet);
    scope.onEnd(() => adoptedStyleSheets.splice(adoptedStyleSheets.indexOf(sheet), 1));
    // At once, since a layout may make room for arrows of this size.
    fillSheet(sheet, carousel);
    return {
      onChange({ options }) {
        if (options) fillSheet(sheet, carousel);
      },
    };
  },
};

export const buttonStyles: Plugin = { name: 'buttonStyles', features: [feature] };
