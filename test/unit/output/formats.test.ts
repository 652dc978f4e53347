import { parse } from 'csv-parse/sync';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { TEXT_FORMATS } from '../../../src/options/formats.js';
import { formatTable } from '../../../src/output/formats/index.js';

async function render(format, rows, style = {}, columns = Object.keys(rows[0])) {
  let text = '';
  for await (const piece of formatTable({ columns, rows }, format, { header: true, ...style })) text += piece;
  return text;
}
const linesOf = (text) => text.trimEnd().split('\n');
const people = ['Ann Lee', '山田 太郎', 'Zoe\u0308 Müller', '👩‍🔬 Lab', '非常に長い名前を持つ研究者の一人です'].map(
  (name, at) => ({
    name,
    papers: 12_345 * (at + 1),
  }),
);

describe('a table', () => {
  it('aligns wide characters, combining marks and emoji', async () => {
    expect(new Set(linesOf(await render('table', people)).map((line) => stringWidth(line))).size).toBe(1);
  });

  it.each([20, 21, 30])('fits %i columns by cutting text, never numbers', async (width) => {
    const lines = linesOf(await render('table', people, { width }));
    expect(new Set(lines.map((line) => stringWidth(line)))).toEqual(new Set([width]));
    expect(lines.at(-1)).toMatch(/^非常.*… +61,725$/);
  });

  it.each([undefined, 0])('cuts nothing when the width is unknown (%s)', async (width) => {
    expect(await render('table', people, { width })).toContain(people[4].name);
  });

  it('has a header even with no rows', async () => {
    expect(await render('table', [], {}, ['name'])).toBe('name\n----\n');
  });
});

describe('CSV', () => {
  const cells = async (values) =>
    parse(
      await render(
        'csv',
        values.map((value) => ({ value })),
        { header: false },
      ),
    ).flat();

  it('makes formulas harmless, also behind white space', async () => {
    const formulas = ['=1+1', '+1', '-x', '@SUM(A1)', ' =1', '＝1'];
    expect(await cells([...formulas, '\t=1'])).toEqual([...formulas, ' =1'].map((text) => `'${text}`));
  });

  it('keeps negative numbers, commas and quotes', async () => {
    expect(await cells([-0.1234567890123, 'Lee, "Ann"'])).toEqual(['-0.1234567890123', 'Lee, "Ann"']);
  });
});

it('keeps Markdown and HTML in a name as text', async () => {
  expect(linesOf(await render('markdown', [{ name: '<b>a|*b*' }]))[2]).toBe('| \\<b\\>a\\|\\*b\\* |');
});

it.each(TEXT_FORMATS)('lets no control character into %s, from a cell, a list or a title', async (format) => {
  const text = 'a\u001b[2J\u0007\u009b\r\n\t\u202eb';
  const output = await render(format, [{ [text]: text }, { [text]: [text] }]);
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(linesOf(output)).toHaveLength(format === 'table' || format === 'markdown' ? 4 : 3);
});
