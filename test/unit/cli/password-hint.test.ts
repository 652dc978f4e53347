import { expect, test } from 'vitest';
import { passwordLineHint } from '../../../src/cli/password-hint.js';

test.each([
  ['NEO4J_PASSWORD=Summer#2026', 'Compose reads on'],
  ['export NEO4J_PASSWORD = Summer #2026\r\n', 'comment'],
  ['NEO4J_PASSWORD=Summer$2026', 'has a $'],
  ['NEO4J_PASSWORD="Summer$2026" # mine', 'has a $'],
  ['NEO4J_PASSWORD="Summer\\t2026"', 'backslash'],
  ['NEO4J_PASSWORD=`Summer2026`', 'backticks'],
  ['NEO4J_PASSWORD=“Summer2026”', 'curly'],
  ['NEO4J_PASSWORD=plain\nNEO4J_PASSWORD=Summer#2026', 'has a #'],
])('%j gets a hint that does not show the password', (file, words) => {
  expect(passwordLineHint(file)).toContain(words);
  expect(passwordLineHint(file)).not.toMatch(/Summer|2026/);
});

test.each([
  'NEO4J_PASSWORD=Summer2026',
  "NEO4J_PASSWORD='Summer#$2026' # mine",
  'NEO4J_PASSWORD="Summer#2026"',
  '# NEO4J_PASSWORD=Summer#2026',
  'NEO4J_PASSWORD=\n# NEO4J_DATABASE=neo4j',
])('%j gets none', (file) => {
  expect(passwordLineHint(file)).toBeUndefined();
});
