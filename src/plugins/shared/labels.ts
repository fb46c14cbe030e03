// Our words, each marked with its language, so that a screen reader picks the right voice.
import { setAttribute } from '../../dom/elements.js';
import { isEnglish, languageAround } from '../../dom/language.js';
import type { Labels } from '../../options/labels.js';
import type { Carousel } from '../../runtime/plugin.js';

type Speaker = Pick<Carousel, 'container' | 'options'>;

/** For one of our own elements. Those beside the container or in a dialog would not inherit its language. */
export function markLanguage(element: Element, { container, options }: Speaker, key: keyof Labels): void {
  const around = languageAround(container);
  const isAsAround = options.isTranslated || key in options.givenLabels || isEnglish(around);
  setAttribute(element, 'lang', isAsAround ? around : 'en');
}

export function setLabel(control: Element, speaker: Speaker, key: keyof Labels): void {
  setAttribute(control, 'aria-label', speaker.options.labels[key]);
  markLanguage(control, speaker, key);
}

/** Fills a live region with an item's title, if it has one, and then our words for its place. */
export function sayPlace(
  region: Element,
  speaker: Speaker,
  place: string,
  item?: Element,
  title?: string,
): void {
  const lead = title ? `${title}, ` : '';
  if (region.textContent === lead + place) return;
  markLanguage(region, speaker, 'status');
  region.textContent = place;
  if (!lead) return;
  const authorsWords = document.createElement('span');
  setAttribute(authorsWords, 'lang', languageAround(item));
  authorsWords.append(lead);
  region.prepend(authorsWords);
}
