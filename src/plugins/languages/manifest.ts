import { isEnglish, languageAround } from '../../dom/language.js';
import { manifest } from '../../options/manifest.js';

/** Labels in the page's language. */
export default manifest({ isAskedFor: (_, container) => !isEnglish(languageAround(container)) });
