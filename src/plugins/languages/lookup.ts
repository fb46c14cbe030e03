import { TRANSLATIONS } from 'generated:translations';
import { ENGLISH, type Labels } from '../../options/labels.js';

/** `de`, `de-AT` or `zh-Hant-TW`, and also `de_AT`, which a CMS often writes. */
const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/;

/** Older codes, and languages whose readers use another's file. */
const ALIASES: Record<string, string> = { iw: 'he', in: 'id', no: 'nb', nn: 'nb', yue: 'zh' };

/** The script itself, then Cantonese and the regions that write it unless they say otherwise. */
const SIGNS_OF_TRADITIONAL = ['hant', 'yue', 'tw', 'hk', 'mo'];

function fileFor(tag: string): string {
  const subtags = tag.split(/[-_]/);
  const [written = ''] = subtags;
  const language = ALIASES[written] ?? written;
  if (language !== 'zh') return language;
  const isTraditional =
    !subtags.includes('hans') && SIGNS_OF_TRADITIONAL.some((sign) => subtags.includes(sign));
  return isTraditional ? 'zh-Hant' : 'zh-Hans';
}

/** The labels for a `lang` attribute, or `undefined` if it is English, unknown or malformed. */
export function labelsFor(lang: string): Labels | undefined {
  const tag = lang.trim().toLowerCase();
  const texts = LANGUAGE_TAG.test(tag) ? TRANSLATIONS[fileFor(tag)] : undefined;
  if (!texts) return undefined;
  return Object.fromEntries(Object.keys(ENGLISH).map((key, index) => [key, texts[index]])) as Labels;
}
