// What to tell someone whose pasted code did not all come through.
import { KEYS_BY_ATTRIBUTE } from '../../src/options/attributes.js';
import { RULE_ATTRIBUTE } from '../../src/discovery/rules.js';
import { MAIN_ATTRIBUTE } from '../../src/options/names.js';
import { shortened } from '../finder/element.js';
import { attributeMeant } from '../finder/guesses.js';

const LONGEST_NAME = 40;

function remarkOnAttribute(attribute: string): string[] {
  if (KEYS_BY_ATTRIBUTE.has(attribute) || attribute === RULE_ATTRIBUTE || attribute === MAIN_ATTRIBUTE)
    return [];
  const meant = attributeMeant(attribute.replace(/^data-(freighter-)?/, ''));
  // Such as a script tag's `src`, which was never meant for an option.
  if (!meant && !attribute.startsWith('data-')) return [];
  const remark = `${shortened(attribute, LONGEST_NAME)} is not an option, so it was left out.`;
  return [meant ? `${remark} Did you mean ${meant}?` : remark];
}

/** The builder takes the first of the rules. */
export function remarksOn(rules: Element[]): string[] {
  const ofOthers =
    rules.length > 1
      ? [
          `You pasted ${rules.length} rules, and only the first was taken. Copy its code, then paste the next rule alone.`,
        ]
      : [];
  return [...ofOthers, ...(rules[0]?.getAttributeNames() ?? []).flatMap(remarkOnAttribute)];
}
