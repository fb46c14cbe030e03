// Names an item by the words that its owner would know it by.
import { all, allFrom } from '../../src/dom/elements.js';
import { shortened } from './element.js';

const LONGEST_NAME = 24;
/** Themes often give a link a heading's class in place of its tag. */
const HEADING = 'h1,h2,h3,h4,h5,h6,.h1,.h2,.h3,.h4,.h5,.h6';
const TITLE = '[class*=title]';

/** Likeliest first. */
function wordsOf(item: Element): string[] {
  const texts = [...all(item, HEADING), ...all(item, TITLE), item].map(({ textContent }) =>
    textContent.trim(),
  );
  const [picture] = allFrom(item, 'img');
  return [...texts, picture?.getAttribute('alt') ?? ''].filter(Boolean);
}

/** Words that a whole `group` of items shares, such as an author's name, do not tell them apart. */
export function nameOfItem(item: Element, group: Element[] = []): string {
  const candidates = wordsOf(item);
  const ofGroup = group.map(wordsOf);
  const words = candidates.find((text) => ofGroup.some((theirs) => !theirs.includes(text))) ?? candidates[0];
  if (words) return `“${shortened(words, LONGEST_NAME)}”`;
  return allFrom(item, 'img').length ? 'a picture' : 'a block with no words';
}
