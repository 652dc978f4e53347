import { expect, it } from 'vitest';
import { nearest } from '../../../src/common/suggest.js';
import { tidy } from '../../../src/common/tidy.js';
import { quoted } from '../../../src/common/wording.js';
import { edgeCells } from '../../../src/input/edge-layout.js';
import { fold } from '../../../src/names/fold.js';
import { formatTable } from '../../../src/output/formats/index.js';

it('tidies and unquotes megabytes without overflowing the stack', () => {
  const words = `${'a '.repeat(6_000_000)}a`;
  expect(tidy(words) === words).toBe(true);
  expect(edgeCells(`"${words}"\t"b"`, '\t').map(({ length }) => length)).toEqual([words.length, 1]);
});

it('keeps a pile of accents when tidying, and drops it when folding', () => {
  const piled = `X${'\u0301\u0323'.repeat(500_000)}Y`;
  expect(tidy(piled).replaceAll('\u034f', '')).toHaveLength(piled.length);
  expect(fold(piled)).toBe('xy');
});

it('suggests a word among very many', () => {
  const known = Array.from({ length: 200_000 }, (_, at) => `w${at}`);
  expect(nearest('papres', [...known, 'papers'])).toEqual(['papers']);
});

it('quotes only the start of a long text, and never half a character', () => {
  expect(quoted('a'.repeat(200))).toBe(`"${'a'.repeat(200)}"`);
  expect(quoted(`a${'😀'.repeat(200)}`)).toBe(`"a${'😀'.repeat(99)}…"`);
});

it.each([
  [undefined, [200_000, 1003]],
  [40, [40, 40]],
])('does not pad a table to a very long cell, at the width %s', async (width, lengths) => {
  const rows = ['é'.repeat(199_997), 'Ann'].map((name) => ({ name, papers: 1 }));
  let text = '';
  for await (const piece of formatTable({ columns: ['name', 'papers'], rows }, 'table', { header: false, width }))
    text += piece;
  expect(text.split('\n', 2).map(({ length }) => length)).toEqual(lengths);
});
