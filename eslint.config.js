import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const mayNotImport = (...layers) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [{ group: layers.map((layer) => `**/${layer}/**`), message: 'Imports point downward.' }] },
  ],
});

export default defineConfig(
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['src/pipeline/**'], rules: mayNotImport('cli') },
  { files: ['src/{config,diagnostics,files,model,syntax,tree,xslt}/**'], rules: mayNotImport('cli', 'pipeline') },
);
