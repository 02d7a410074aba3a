import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. The other folders of src/ lie below all of these. */
const LAYERS = ['cli', 'commands', 'pipeline', 'kit'];

const foldersIn = (path: string): string[] =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

const layersAbove = (folder: string): string[] =>
  LAYERS.includes(folder) ? LAYERS.slice(0, LAYERS.indexOf(folder)) : LAYERS;

const FRAMEWORKS = foldersIn('scripts/');

const ZONES = [
  ...foldersIn('src/')
    .map((folder) => ({
      target: `src/${folder}`,
      from: ['src/index.ts', ...layersAbove(folder).map((layer) => `src/${layer}`)].slice(folder === 'cli' ? 1 : 0),
      message: `Imports point downward: ${LAYERS.join(' → ')} → the rest.`,
    }))
    .filter(({ from }) => from.length > 0),
  { target: 'src', from: 'scripts', message: 'src/ knows no framework. Call a script function instead.' },
  { target: 'scripts', from: 'src', message: 'A script imports "ormshift/kit", and nothing else of src/.' },
  ...FRAMEWORKS.map((folder) => ({
    target: `scripts/${folder}`,
    from: 'scripts',
    except: [folder, ...(folder === 'global' ? [] : FRAMEWORKS.map((other) => `${other}/index.ts`))],
    message: 'A framework may import the index.ts of another one, and scripts/global may import none.',
  })),
];

export default defineConfig(
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{src,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['{src,scripts}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      // Without "exports", "ormshift/kit" does not resolve to dist/, so the result does not depend on a build.
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] }, exportsFields: [] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: ZONES }],
      'no-restricted-imports': ['error', { patterns: [{ regex: '^ormshift(?!/kit$)(/|$)' }] }],
    },
  },
  {
    files: ['editor/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { globals: globals.browser, parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^ormshift(/|$)' }] }] },
  },
);
