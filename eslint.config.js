import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import compat from 'eslint-plugin-compat';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { supportedMembers } from './scripts/lint/supported-members.js';

/** The folders of src/, from the bottom up. A file imports only from its own folder and those before it. */
const LAYERS = [
  'model',
  'dom',
  'options',
  'render',
  'runtime',
  'plugins',
  'discovery',
  'api',
  'starter',
  'entries',
];

const importsFrom = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;

/** The catalogue and the manifests hold no behaviour, and belong to the layer of the options. */
const upwardsFrom = (layer) => ({
  regex: `${importsFrom(LAYERS.slice(LAYERS.indexOf(layer) + 1))}(?!catalogue)`,
  message: `This file may import only from src/${layer} and the layers below it.`,
});

const PLUGIN_LIMITS = [
  {
    regex:
      '/runtime/(engine|movement|track-position|update|carousel|feature|layout|page-feature|scope)\\.js$',
    message: 'Use the types that runtime/plugin.js offers.',
  },
  {
    regex: '^\\.\\./(?!\\.|shared/)[^/]+/(?!index\\.js$)',
    message: 'Import only what another plugin offers in its index.ts.',
  },
];

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const importDirection = [
  ...LAYERS.slice(0, -1).map((layer) =>
    restrict(`src/${layer}/**/*.ts`, upwardsFrom(layer), ...(layer === 'plugins' ? PLUGIN_LIMITS : [])),
  ),
  restrict('src/plugins/*/manifest.ts', upwardsFrom('options')),
];

export default defineConfig(
  { ignores: ['.cache', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  // Tests and the benchmark run in Node and send functions to the page.
  { languageOptions: { globals: { ...globals.browser, ...globals.node, Freighter: 'readonly' } } },
  {
    files: ['src/**/*.ts', 'apps/**/*.ts', 'integrations/**/*.{ts,tsx}'],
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
