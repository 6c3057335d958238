import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const room = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point one way: main, cli → workbench → engine, analysis → params.',
});
const pure = { regex: '^(node:|electron$|better-sqlite3$)', message: 'The renderer loads this code too.' };
const noElectron = { regex: '^electron$', message: 'Only src/main knows Electron.' };

const forbid = (folder, ...patterns) => ({
  files: [`src/${folder}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'test/fixtures'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // The type of a group of the API is inferred from its calls.
  { files: ['src/workbench/**/group.ts'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  forbid('params', pure, room('engine', 'analysis', 'workbench', 'main', 'cli', 'renderer')),
  forbid('analysis', pure, room('engine', 'workbench', 'main', 'cli', 'renderer')),
  forbid('engine', room('analysis', 'workbench', 'main', 'cli', 'renderer'), {
    regex: '^(node:(?!worker_threads$)|electron$|better-sqlite3$)',
    message: 'The engine knows nothing of files, SQLite or windows.',
  }),
  forbid('workbench', noElectron, room('main', 'cli', 'renderer')),
  forbid('cli', noElectron, room('main', 'renderer')),
  forbid('main', room('cli', 'renderer')),
  forbid(
    'renderer',
    pure,
    room('main', 'cli'),
    {
      regex: '^(\\.\\./)+workbench/(?!(api|gateway/wire)\\.ts$)',
      message: 'The renderer sees the workbench through api.ts.',
    },
    { regex: '^(\\.\\./)+workbench/api\\.ts$', allowTypeImports: true, message: 'Import only types from api.ts.' },
    { regex: '^(\\.\\./)+engine/(?!(formulas|patches)\\.ts$)', message: 'Previews use formulas.ts and patches.ts.' },
  ),
);
