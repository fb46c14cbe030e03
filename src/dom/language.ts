import { rootOf } from './elements.js';

/** The nearest `lang`, through shadow roots too. */
export function languageAround(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? languageAround((rootOf(element) as ShadowRoot).host)
  );
}

/** A page that names no language is taken to be in English. */
export const isEnglish = (language = ''): boolean => /^(en\b|$)/i.test(language);
