import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder may import only from the rows below its own. docs/architecture.md says what each holds. */
const LAYERS = [
  ['cli', 'app'],
  ['bench'],
  ['node', 'browser'],
  ['library', 'studies'],
  ['run'],
  ['simulation'],
  ['case'],
  ['schemes'],
  ['systems', 'reference', 'plot', 'io', 'backends'],
  ['problem'],
  ['program'],
  ['common'],
];

/** All else runs unchanged in Node, in a page and in a worker. */
const WITH_NODE = ['cli', 'bench', 'node'];
const WITH_DOM = ['app', 'bench'];

function rulesOf(folder, row) {
  const above = LAYERS.slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${above.join('|')})/`,
      message: `Imports point one way, and that folder is not below ${folder}/.`,
    },
  ];
  if (!WITH_NODE.includes(folder))
    patterns.push({ regex: '^node:|^(\\.\\./)+node/', message: `${folder}/ must run without Node.` });
  const barred = [
    ...(WITH_NODE.includes(folder) ? [] : ['process', 'Buffer']),
    ...(WITH_DOM.includes(folder) ? [] : ['window', 'document']),
  ];
  return {
    files: [`${folder === 'bench' ? '' : 'src/'}${folder}/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...barred],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist/', 'runs/']),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { sort: importSort },
    rules: { 'sort/imports': ['error', { groups: [['^\\u0000', '^node:', '^@?\\w', '^\\.']] }] },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts', 'scripts/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  LAYERS.flatMap((folders, row) => folders.map((folder) => rulesOf(folder, row))),
);
