// Takes a whole rule, from the finder or from a site, into the settings.
import { RULE, RULE_ATTRIBUTE } from '../../src/discovery/rules.js';
import { complaintOf } from '../../src/options/parse.js';
import { readOption } from '../../src/options/read-option.js';
import { straighten } from '../../src/options/text.js';
import { readWritten } from '../../src/options/written.js';
import { saysPageOnly } from '../finder/page-only.js';
import { tidyBlock, typedBlock } from './block.js';
import { valuesToFit } from './fitting.js';
import { OPTIONS, type Values, textOfValue } from './options.js';
import { type Settings, changesToPreset, hasOwnBlock, withoutBlock } from './settings.js';

export function rulesIn(text: string): Element[] {
  if (!text.includes(RULE_ATTRIBUTE)) return [];
  const code = text.includes('<') ? text : `<template ${text}></template>`;
  const pasted = new DOMParser().parseFromString(code.includes('"') ? code : straighten(code), 'text/html');
  return [...pasted.querySelectorAll(RULE)];
}

function valuesOf(rule: Element): Values {
  const values: Values = {};
  for (const [key, entries] of readWritten(rule, [])) {
    const [value, bad] = readOption(key, entries);
    if (bad) throw Error(complaintOf(key, bad));
    const option = [...OPTIONS.values()].find((each) => each.key === key);
    if (option) values[option.name] = textOfValue(option, value, entries.at(-1)?.text ?? '');
  }
  return values;
}

function blockValuesFor(settings: Settings, ofRule: Values): Values {
  const { preset, values } = settings;
  const isFinders = ofRule.resize === 'page' && Object.keys(ofRule).length === 1;
  if (isFinders) return valuesToFit(preset, values, true);
  // Any other rule is a whole design, to which the preset's values would add unasked, as would those set for another block.
  const kept = hasOwnBlock(settings) ? {} : changesToPreset(settings);
  const unasked = Object.keys(values).filter((name) => !(name in kept));
  return { ...Object.fromEntries(unasked.map((name) => [name, ''])), ...ofRule };
}

function withTypedBlock(settings: Settings, block: string): Settings {
  if (block === settings.block) return settings;
  const { preset, values, blockValues } = settings;
  return { ...settings, block, blockValues: valuesToFit(preset, values, blockValues.resize === 'page') };
}

/** The settings with what was put in the box for the block. Throws a message, and then takes none of it. */
export function withBlockText(settings: Settings, text: string): Settings {
  if (!text.trim()) return withoutBlock(settings);
  const isPageOnly = saysPageOnly(text);
  if (!text.includes(RULE_ATTRIBUTE)) return { ...withTypedBlock(settings, typedBlock(text)), isPageOnly };

  const [rule] = rulesIn(text);
  if (!rule) throw Error('That rule is not whole. Copy it again, from <template to </template>.');
  const selector = rule.getAttribute(RULE_ATTRIBUTE) ?? '';
  return {
    ...settings,
    blockValues: blockValuesFor(settings, valuesOf(rule)),
    block: tidyBlock(selector),
    isPageOnly,
  };
}
