import { expect, test } from '@playwright/test';
import { ESLint, Linter } from 'eslint';
import { readFileSync, readdirSync } from 'node:fs';
import { OLDEST_SYNTAX } from '../../scripts/build/targets.js';

for (const name of readdirSync('dist').filter((each) => each.endsWith('.min.js'))) {
  test(`${name} parses as ES${OLDEST_SYNTAX}, and declares no global`, () => {
    const problems = new Linter().verify(readFileSync(`dist/${name}`, 'utf8'), {
      languageOptions: { ecmaVersion: OLDEST_SYNTAX, sourceType: 'script' },
      rules: { 'no-implicit-globals': ['error', { lexicalBindings: true }] },
    });
    expect(problems.map(({ message }) => message)).toEqual([]);
  });
}

test('freighter.css has no nested rules', () => {
  expect(readFileSync('dist/freighter.css', 'utf8')).not.toContain('&');
});

test('the linter refuses in src/ what the oldest browsers lack', async () => {
  test.slow();
  const refused = [
    'document.body.checkVisibility();',
    `document.createElement('a').role = 'button';`,
    `Object.assign(document.body, { ariaLabel: 'Next' });`,
    'export const { ariaBusy } = document.body;',
    'document.body.showPopover();',
    `URL.canParse('/');`,
    `/(?<=a)b/.test('ab');`,
    'requestIdleCallback(() => {});',
  ];
  const allowed = [
    'document.body.checkVisibility?.();',
    'document.body.inert = true;',
    '[1].findLast(Boolean);',
  ];
  const [{ messages }] = await new ESLint().lintText([...refused, ...allowed].join('\n'), {
    filePath: 'src/entries/auto.ts',
  });
  const lines = messages
    .filter(({ ruleId }) => /^(compat|floor|no-restricted-syntax)/.test(ruleId))
    .map(({ line }) => line);
  expect([...new Set(lines)]).toEqual(refused.map((_, index) => index + 1));
});
