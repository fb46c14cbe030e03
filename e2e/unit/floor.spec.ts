import { expect, test } from '@playwright/test';
import { Linter } from 'eslint';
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
