// Freighter's own warnings, as sentences for someone who does not open the console.
import { WARNINGS } from '../../src/dom/warn.js';
import { type Note, problem } from './notes.js';

/** What to do, for the warnings that do not say. */
const FIXES: [RegExp, string][] = [
  [/cannot be combined/, 'Remove one of the two.'],
  [/fewer items than fit/, 'Add more items, or show fewer at once.'],
  [/one of none, wrap-simple/, 'To go round and round, write loop.'],
  [/same grid as/, 'Remove one of the two carousels.'],
  [/names no carousel/, 'Give the large carousel that id, or use data-dots-look="thumbnails" on it instead.'],
  [/not valid JSON/, 'Check its quotes and commas, or write each option as an attribute of its own.'],
  [/left as it is until/, 'Switch off the page’s other scripts for this block, one at a time.'],
  [/which failed|^stopped/, 'Upload the newest Freighter, and load the page again.'],
];

/** A warning is written to follow the name of its element, which is often its subject. */
const LACKS_SUBJECT = /^(has|holds|is|comes|finds|goes|stopped|stays|needs|shows|lies|looks)\b/;

export const asSentence = (warning: string, subject: string): string =>
  LACKS_SUBJECT.test(warning)
    ? `${subject} ${warning}`
    : warning.replace(/^(a|an|the|class|another) /, (word) =>
        word.replace(/./, (letter) => letter.toUpperCase()),
      );

export const warningsOn = (element: Element & { [WARNINGS]?: Set<string> }): string[] => [
  ...(element[WARNINGS] ?? []),
];

export function noteFor(warning: string, subject: string): Note {
  const [text = '', ...rest] = asSentence(warning, subject).split(/(?<=\.) (?=[A-Z])/);
  const fix = FIXES.find(([pattern]) => pattern.test(warning))?.[1];
  return problem(text, [...rest, fix ?? ''].join(' ').trim());
}
