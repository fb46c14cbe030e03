// Where the page asks for a carousel, read from its markup, so that it can be told with no script running.
import { isAskedFor } from '../../src/discovery/asking.js';
import { type Rules, readRules, rulesFor } from '../../src/discovery/rules.js';
import { all } from '../../src/dom/elements.js';
import { warn } from '../../src/dom/warn.js';
import { KEYS_BY_NAME, nameOf } from '../../src/options/names.js';
import { type Given, Settings } from '../../src/options/settings.js';
import { WORDING, keyMeant } from '../../src/options/slips.js';
import type { OptionKey } from '../../src/options/table.js';
import { ASKING, MAIN_ATTRIBUTE } from '../../src/options/written.js';
import { LIVE } from '../../src/render/attributes.js';
import { attributeMeant, keyGuessed } from './guesses.js';
import { warningsOn } from './warnings.js';

export interface Request {
  container: HTMLElement;
  /** The selectors of the rules that match it. */
  selectors: string[];
  form: 'attributes' | 'classes' | 'rule' | 'script';
  given: Given;
  isSwitchedOff: boolean;
}

function formOf(container: Element, isRuled: boolean): Request['form'] {
  if (container.hasAttribute(MAIN_ATTRIBUTE)) return 'attributes';
  if (container.matches(ASKING)) return 'classes';
  return isRuled ? 'rule' : 'script';
}

/** Other scripts' attributes that are one slip from an option's name. */
const USUAL_NAMES = /^(item|row|star|state|lead|effects|label|freighter.*)$/;

/** Freighter keeps quiet about a short name such as `data-dot`, which may be another script's. Here someone has asked. */
function warnOfShortSlips(container: Element, written: Element, given: Given): void {
  for (const attribute of written.getAttributeNames()) {
    const [, name] = /^data-(.+)/.exec(attribute) ?? [];
    if (!name || KEYS_BY_NAME.has(name) || USUAL_NAMES.test(name) || keyMeant(name, false)) continue;
    const guessed = keyGuessed(name);
    // Beside our own name for it, another slider's is only a leftover.
    const meant = guessed && guessed in given ? undefined : attributeMeant(name);
    if (meant) warn(container, `${attribute} is not an option. Did you mean ${meant}?`);
  }
}

/** Reading the options leaves the warnings on the container that Freighter itself would. */
function requestAt(container: HTMLElement, rules: Rules): Request {
  const settings = new Settings(container, (use) => use(WORDING));
  settings.rules = rulesFor(rules, container);
  settings.readPage();
  for (const written of [...settings.rules, ...(container.matches(ASKING) ? [container] : [])])
    warnOfShortSlips(container, written, settings.given);
  const selectors = settings.rules.flatMap((rule) => rules.get(rule) ?? []);
  const form = formOf(container, selectors.length > 0);
  const isSwitchedOff = form !== 'script' && !isAskedFor(container, [...settings.rules]);
  return { container, selectors, form, given: settings.given, isSwitchedOff };
}

export function findRequests(): { requests: Request[]; unusedRules: string[] } {
  const rules = readRules(document, (rule, text) => {
    if (!warningsOn(rule).length)
      warn(rule, `The rule for “${text}” is not valid. Click your grid to get a new one.`);
  });
  const containers = all(document, [ASKING, `[${LIVE}]`, ...rules.values()].join());
  return {
    requests: containers
      .filter((container) => !container.closest('[data-freighter-made],script,template'))
      .map((container) => requestAt(container, rules)),
    unusedRules: [...rules.values()].filter((selector) => !document.querySelector(selector)),
  };
}

/** An option as this carousel's owner would write it: "the class freighter--dots", or "data-dots". */
export function spelled({ form }: Request, key: OptionKey, value = ''): string {
  if (form === 'classes') return `the class freighter--${[nameOf(key), value].join('-').replace(/-$/, '')}`;
  return `data-${nameOf(key)}${value && `="${value}"`}`;
}

/** "Add data-dots to its rule." */
export const adding = (request: Request, key: OptionKey, value?: string): string =>
  `add ${spelled(request, key, value)}${request.form === 'rule' ? ' to its rule' : ''}`;
