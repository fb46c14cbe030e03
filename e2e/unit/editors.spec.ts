import { expect, test } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { globalAttributes } = readJson('dist/freighter.html-data.json');
const webTypes = readJson(readJson('package.json')['web-types']).contributions.html.attributes;
const named = (attributes, wanted) => attributes.find(({ name }) => name === wanted);

test('both editors know every option, and every attribute of ours that the manual names', () => {
  const manual = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(`docs/${name}`, 'utf8'))
    .join();
  const setByFreighter = ['data-freighter-visible', 'data-freighter-current', 'data-freighter-playing'];
  const wanted = [
    ...readJson('apps/builder/options.json').flatMap(({ name }) => [
      `data-${name}`,
      `data-freighter-${name}`,
    ]),
    ...manual.match(/data-freighter(-[a-z]+)*/g).filter((name) => !setByFreighter.includes(name)),
  ];
  for (const attributes of [globalAttributes, webTypes])
    expect(wanted.filter((name) => !named(attributes, name)?.description)).toEqual([]);
});

test('a choice suggests its values', () => {
  expect(named(globalAttributes, 'data-wrap').values).toContainEqual({ name: 'wrap-smart' });
  expect(named(webTypes, 'data-resize').value.type).toContain("'page'");
});
