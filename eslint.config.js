import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import compat from 'eslint-plugin-compat';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { supportedMembers } from './scripts/lint/supported-members.js';

/** The folders of src/, from the bottom up. A file imports only from its own folder and those before it. */
const LAYERS = [
  'core',
  'dom',
  'options',
  'languages',
  'content',
  'view',
  'engine',
  'layouts',
  'kit',
  'features',
  'watch',
  'api',
  'editions',
];
/** Layouts and features see a carousel only through its read-only view. */
const ENGINE_INSIDES = [
  '**/engine/engine.js',
  '**/engine/mover.js',
  '**/engine/journey.js',
  '**/engine/update.js',
];

const importDirection = LAYERS.map((layer, level) => {
  const patterns = [];
  const above = LAYERS.slice(level + 1);
  if (above.length)
    patterns.push({
      regex: `^(\\.\\./)+(${above.join('|')})/`,
      message: `src/${layer} may import only from the layers below it.`,
    });
  if (['layouts', 'kit', 'features'].includes(layer))
    patterns.push({ group: ENGINE_INSIDES, message: 'Use the Carousel interface in engine/carousel.js.' });
  return { files: [`src/${layer}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['.cache', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  // Tests and the benchmark run in Node and send functions to the page.
  { languageOptions: { globals: { ...globals.browser, ...globals.node, Freighter: 'readonly' } } },
  {
    files: ['src/**/*.ts', 'demo/builder/**/*.ts', 'integrations/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
      'no-nested-ternary': 'error',
    },
  },
  importDirection,
  {
    // The browsers are those in package.json's `browserslist`.
    files: ['src/**/*.ts'],
    plugins: { compat, floor: { rules: { 'supported-members': supportedMembers } } },
    rules: {
      'compat/compat': 'error',
      'floor/supported-members': 'error',
      'no-restricted-globals': [
        'error',
        ...['origin', 'URL', 'Node', 'Event', 'Image', 'Text', 'Range', 'Animation'].map((name) => ({
          name,
          message: 'Pages often have a global of their own by this name.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`Literal[raw=/\(\?<[=!]/], TemplateElement[value.raw=/\(\?<[=!]/]`,
          message:
            'Safari before 16.4 throws on a look-behind as the script loads, before it can be turned away.',
        },
      ],
    },
  },
);
