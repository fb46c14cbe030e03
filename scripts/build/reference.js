// Writes the attribute reference and the builder's option list from the option table.
// With --check, fails instead if either is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fail } from '../setup/run.js';
import { ENGLISH, MANIFESTS, OPTIONS, allowedFor, folderOf, nameOf } from './option-table.js';

const source = ['src/options/core-options.ts', ...MANIFESTS.map(([name]) => `${folderOf(name)}/manifest.ts`)]
  .map((file) => readFileSync(file, 'utf8'))
  .join('');
const descriptions = new Map(
  [...source.matchAll(/\/\*\* (.+) \*\/\n +(\w+):/g)].map(([, text, key]) => [key, text]),
);

const options = Object.entries(OPTIONS).map(
  ([key, { fallback, choices, isSwitch = false, canVary = false }]) => ({
    key,
    name: nameOf(key),
    description: descriptions.get(key) ?? fail(`The option ${key} needs a one-line comment.`),
    fallback: key === 'labels' ? ENGLISH : fallback,
    allowed: allowedFor(key),
    isSwitch,
    canVary,
    choices,
  }),
);

const shownDefault = ({ key, fallback }) =>
  key === 'labels' ? 'By `lang`' : typeof fallback === 'object' || fallback === '' ? '' : `\`${fallback}\``;
const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

const reference = `<!-- Generated from the options’ comments in src/ by "npm run build". -->

# Attributes

Every option is live: change it and the carousel follows; remove it and the default returns. \`data-freighter-scroll-by\`
means the same as \`data-scroll-by\` and wins, for pages where the short name is taken. [Writing options](options.md)
covers classes, site-wide rules, breakpoints and the spellings that are accepted.

${row('Attribute', 'In script', 'Default', 'Takes', 'Meaning')}
${row(...Array(5).fill('---'))}
${options.map((option) => row(`\`data-${option.name}\``, `\`${option.key}\``, shownDefault(option), option.allowed, option.description)).join('\n')}

## Labels

${row('Label', 'Default')}
${row('---', '---')}
${Object.entries(ENGLISH)
  .map(([name, text]) => row(`\`${name}\``, text))
  .join('\n')}
`;

const files = {
  'docs/attributes.md': reference,
  'apps/builder/options.json': `${JSON.stringify(options, null, 2)}\n`,
};
for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    fail(`${file} is stale. Run "npm run build" and commit the result.`);
  }
}
