import type { TextFormat } from '../../options/formats.js';
import type { Table, TableStyle } from '../table.js';

/** One table as text. Each format's libraries are loaded only when it is used. */
export async function* formatTable(table: Table, format: TextFormat, style: TableStyle): AsyncGenerator<string> {
  if (format === 'table') yield* (await import('./aligned.js')).aligned(table, style);
  else if (format === 'markdown') yield* (await import('./markdown.js')).markdown(table, style);
  else if (format === 'csv') yield* (await import('./delimited.js')).csv(table, style);
  else yield* (await import('./delimited.js')).tsv(table, style);
}
