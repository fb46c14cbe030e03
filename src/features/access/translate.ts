import type { OptionRule } from '../../engine/edition.js';
import { languageAround } from '../../kit/labels.js';
import { labelsFor } from '../../languages/index.js';

/** Labels follow the nearest `lang`, except those that the author gave. */
export const translate: OptionRule = (options, container) => {
  const translated = labelsFor(languageAround(container) ?? '');
  if (!translated) return options;
  return { ...options, isTranslated: true, labels: { ...translated, ...options.givenLabels } };
};
