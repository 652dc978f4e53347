import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layers.js';

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**/*.ts', 'commands/**/*.ts', 'bench/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  // Only the command line prints.
  { files: ['src/**/*.ts'], ignores: ['src/cli/**'], rules: { 'no-console': 'error' } },
  {
    files: ['src/**/*.ts', 'commands/**/*.ts'],
    plugins: { dblp: { rules: { layers } } },
    rules: { 'dblp/layers': 'error' },
  },
  {
    files: ['src/**', 'commands/**', 'scripts/**', 'bin/**'].map((folder) => `${folder}/*.{js,ts}`),
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(rmSync|cpSync)$/]',
          message:
            'Some versions of Node 24 fail on links, and on Windows skip paths outside ASCII. Use node:fs/promises.',
        },
      ],
    },
  },
);
