// Freighter's warnings name attributes and values. This puts them in the words of the builder's own controls.
import { asSentence } from '../finder/warnings.js';
import { OPTIONS, optionNamed } from './options.js';
import { wordingOf } from './wording.js';

const ATTRIBUTE = /\bdata-([a-z-]*[a-z])(?:="([^"]*)")?/g;
const WRAPPING = /\bwrap-(simple|smart|rewind)\b/g;

function plainOption(written: string, name: string, value?: string): string {
  const option = OPTIONS.get(name);
  if (!option) return written;
  const { title, choices } = wordingOf(option);
  return value === undefined ? `“${title}”` : `“${title}: ${choices?.[value] ?? value}”`;
}

export function plainWarning(warning: string): string {
  const { choices } = wordingOf(optionNamed('wrap'));
  return asSentence(warning.replace(/^Freighter: \S+ /, ''), 'The carousel')
    .replace(ATTRIBUTE, plainOption)
    .replace(WRAPPING, (method) => `“${choices?.[method] ?? method}”`);
}
