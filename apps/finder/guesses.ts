// The option that someone meant by a name that is none of ours.
import { nameOf } from '../../src/options/names.js';
import { keyMeant } from '../../src/options/slips.js';
import type { OptionKey } from '../../src/options/table.js';
import { squash } from '../../src/options/text.js';

/** What other sliders call our options, and so what people try first. */
const GUESSES = new Map<string, OptionKey>([
  ['autoplay', 'autoScroll'],
  ['autoplayspeed', 'autoScrollInterval'],
  ['autoplaytimeout', 'autoScrollInterval'],
  ['arrows', 'buttons'],
  ['pagination', 'dots'],
  ['loop', 'wrappingMethod'],
  ['infinite', 'wrappingMethod'],
  ['slidestoshow', 'numItemsVisible'],
  ['slidesperview', 'numItemsVisible'],
]);

export const keyGuessed = (name: string): OptionKey | undefined => GUESSES.get(squash(name));

/** The attribute to write in place of a guess or a slip. */
export function attributeMeant(name: string): string | undefined {
  const key = keyGuessed(name) ?? keyMeant(name, true);
  // Alone, data-wrap says nothing.
  return key && `data-${nameOf(key)}${key === 'wrappingMethod' && keyGuessed(name) ? '="loop"' : ''}`;
}
