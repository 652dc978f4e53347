import { pagesOf } from '../../common/pages.js';
import { printable } from '../../common/printable.js';
import { readableCell } from '../cells.js';
import type { Table, TableStyle } from '../table.js';

export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
}

export async function* markdown(
  { columns, rows, plainNumbers }: Table,
  { header }: TableStyle,
): AsyncGenerator<string> {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  let first = header;
  for await (const page of pagesOf(rows)) {
    if (first) {
      const rule = columns.map((column) => (page.some((row) => typeof row[column] === 'number') ? '---:' : '---'));
      yield line(columns.map(escapeMarkdown)) + line(rule);
      first = false;
    }
    yield page
      .map((row) =>
        line(columns.map((column) => escapeMarkdown(readableCell(row[column], plainNumbers ? undefined : column)))),
      )
      .join('');
  }
}
