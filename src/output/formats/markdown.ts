import { pagesOf } from '../../common/pages.js';
import { printable } from '../../common/printable.js';
import { readableCell } from '../cells.js';
import { declarationsOf, type Table, type TableStyle } from '../table.js';

export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
}

export async function* markdown(table: Table, { header }: TableStyle): AsyncGenerator<string> {
  const { columns, rows } = table;
  const declarations = declarationsOf(table);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  let first = header;
  for await (const page of pagesOf(rows)) {
    if (first) {
      const rule = columns.map((column) => (page.some((row) => typeof row[column] === 'number') ? '---:' : '---'));
      yield line(columns.map(escapeMarkdown)) + line(rule);
      first = false;
    }
    yield page
      .map((row) => line(columns.map((column, at) => escapeMarkdown(readableCell(row[column], declarations[at])))))
      .join('');
  }
}
