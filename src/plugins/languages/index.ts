import { languageAround } from '../../dom/language.js';
import type { Plugin } from '../../runtime/plugin.js';
import { labelsFor } from './lookup.js';

/** Labels follow the nearest `lang`, except those that the author gave. */
export const languages: Plugin = {
  name: 'languages',
  adjustOptions(options, container) {
    const translated = labelsFor(languageAround(container) ?? '');
    if (!translated) return options;
    return { ...options, isTranslated: true, labels: { ...translated, ...options.givenLabels } };
  },
};
