import { expect, test } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { rollup } from 'rollup';
import { pluginLists } from '../../scripts/build/plugin-lists.js';
import { typescript } from '../../scripts/build/typescript.js';
import { ENGLISH } from '../../src/options/labels.ts';

const FOLDER = 'src/plugins/languages/labels';
const FILES = new Map(
  readdirSync(FOLDER).map((name) => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')),
  ]),
);

let labelsFor;
test.beforeAll(async () => {
  const bundle = await rollup({
    input: 'src/plugins/languages/lookup.ts',
    plugins: [pluginLists(), typescript()],
  });
  const [{ code }] = (await bundle.generate({})).output;
  ({ labelsFor } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`));
});

const placeholdersIn = (text) => (text.match(/{[^}]*}?|}/g) ?? []).sort();

test('there are at least 20 languages, and the docs name each', () => {
  expect(FILES.size).toBeGreaterThan(20);
  const docs = readFileSync('docs/languages.md', 'utf8');
  for (const tag of FILES.keys()) expect(docs).toContain(`\`${tag}\``);
});

test('every language has every label, in order, with the same placeholders as English', () => {
  for (const [tag, labels] of FILES) {
    expect(Object.keys(labels), tag).toEqual(Object.keys(ENGLISH));
    for (const [key, text] of Object.entries(labels)) {
      expect(text.trim(), `${tag} ${key}`).not.toBe('');
      expect(placeholdersIn(text), `${tag} ${key}`).toEqual(placeholdersIn(ENGLISH[key]));
    }
    // With one item in view, this range is said as one number.
    expect(labels.status, tag).toContain('{first}–{last}');
    expect(new Set(Object.values(labels)).size, `${tag} uses one text twice`).toBe(
      Object.keys(ENGLISH).length,
    );
  }
});

test('every file is used as written', () => {
  for (const [tag, labels] of FILES) expect(labelsFor(tag), tag).toEqual(labels);
  expect([labelsFor('de').next, labelsFor('fr').next]).toEqual(['Weiter', 'Suivant']);
});

test('regions, scripts, old codes and any letter case find their language', () => {
  for (const [file, tags] of Object.entries({
    de: ['de-AT', 'DE', 'de_CH', ' de-de ', 'de-DE-formal'],
    pt: ['pt-BR', 'pt-PT'],
    es: ['es-419'],
    he: ['iw', 'he-IL'],
    id: ['in'],
    nb: ['no', 'nb-NO', 'nn'],
    'zh-Hans': ['zh', 'zh-CN', 'zh-SG', 'zh-Hans-HK', 'zh-cmn-Hans'],
    'zh-Hant': ['zh-TW', 'zh_hk', 'zh-MO', 'ZH-HANT', 'zh-Hant-CN', 'yue'],
  }))
    for (const tag of tags) expect(labelsFor(tag), tag).toEqual(FILES.get(file));
});

test('English, an unknown language and a malformed tag have no translation', () => {
  for (const tag of [
    'en',
    'en_US',
    'EN-gb',
    '',
    'xx',
    'del',
    'x-de',
    'de-',
    'de AT',
    'deutsch',
    '{{lang}}',
    'constructor',
    '__proto__',
  ])
    expect(labelsFor(tag), tag).toBeUndefined();
});
