import { onAbort } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import type { Feature } from '../engine/carousel.js';
import { nameOf } from '../options/names.js';
import { OPTION_KEYS } from '../options/table.js';
import { kebabCase, squash } from '../options/text.js';

/** In the table's order, which is the order in which they override each other. */
const STYLE_KEYS = OPTION_KEYS.filter((key) => key.endsWith('Styles'));

const ALIGNMENTS = new Map([
  ['top', 'start'],
  ['center', 'center'],
  ['bottom', 'end'],
]);

/** Turns the style objects into rules beside the arrows. Each value goes in through the CSSOM, so it stays one value. */
export const buttonStyles: Feature = (carousel) => {
  const { adoptedStyleSheets } = carousel.overlay.shadow;
  const removeSheet = (): unknown => adoptedStyleSheets.splice(1);
  let applied = '[]';

  carousel.on('update', () => {
    const styles = STYLE_KEYS.flatMap((key) =>
      key in carousel.settings.given ? [[key, carousel.options[key]] as const] : [],
    );
    if (applied === JSON.stringify(styles)) return;
    applied = JSON.stringify(styles);

    const sheet = new CSSStyleSheet();
    for (const [key, declared] of styles) {
      const sides = key.startsWith('left')
        ? ['previous']
        : key.startsWith('right')
          ? ['next']
          : ['previous', 'next'];
      const selector = `.layer>:is(${sides.map((side) => `[part~=freighter-${side}]`).join()})${key.includes('Hover') ? ':hover' : ''}`;
      const { style } = sheet.cssRules[
        sheet.insertRule(`${selector}{}`, sheet.cssRules.length)
      ] as CSSStyleRule;
      for (const [name, text] of Object.entries(declared) as [string, string][]) {
        const alignment = name === 'position' && ALIGNMENTS.get(squash(text));
        const property = alignment ? 'align-self' : kebabCase(name);
        const value = alignment || text.replace(/!important$/, '');
        const understood = [value, `${value}px`].find((candidate) => CSS.supports(property, candidate));
        if (understood) style.setProperty(property, understood);
        else if (value)
          warn(
            carousel.container,
            `data-${nameOf(key)}: "${property}: ${value}" is not valid CSS, and is left out.`,
          );
      }
    }
    removeSheet();
    adoptedStyleSheets.push(sheet);
  });
  onAbort(carousel.signal, removeSheet);
};
