import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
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
  // A pattern must take linear time, since a line of a user's file may be very long.
  {
    files: ['src/**/*.ts', 'commands/**/*.ts'],
    // The patterns of these read only our own queries, a number, or Spark's messages.
    ignores: [
      'src/store/cypher.ts',
      'src/store/query/shipped.ts',
      'src/output/html/browser/format.ts',
      'src/spark/failures.ts',
    ],
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': 'error', 'regexp/no-super-linear-move': 'error' },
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
