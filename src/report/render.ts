/** A report as text: one stream, or a file for each kind. */
import { printable } from '../common/printable.js';
import type { Reporter } from '../common/reporter.js';
import { bareColumns, shownColumns } from './columns.js';
import { formatTable } from './formats/index.js';
import { escapeMarkdown } from './formats/markdown.js';
import type { Report, ReportRequest, Section } from './report.js';
import { byName, tieKey, type Row } from './rows.js';
import type { Cells, TableStyle, TextFormat } from './table.js';

export type Format = TextFormat | 'html';

export interface Layout extends TableStyle {
  readonly format: Format;
  readonly columns?: readonly string[];
}

export type TextLayout = Layout & { readonly format: TextFormat };

/** The part of a report that needs no database. */
type Listing = Pick<Report, 'heading' | 'notes' | 'sections'>;

export interface ReportFile {
  readonly name: string;
  readonly content: AsyncIterable<string>;
}

const EXTENSIONS: Record<TextFormat, string> = { table: 'txt', tsv: 'tsv', csv: 'csv', markdown: 'md' };

/** Formats for programs hold rows alone; their heading and notes are the caller's to show. */
export function isBare(format: Format): boolean {
  return format === 'tsv' || format === 'csv';
}

export function renderReport(
  report: Report,
  { format, ...layout }: Layout,
  reporter: Reporter,
  request: ReportRequest = {},
): AsyncIterable<string> {
  return format === 'html' ? page(report, reporter, request) : renderText(report, { ...layout, format });
}

export function renderText(listing: Listing, layout: TextLayout): AsyncIterable<string> {
  return isBare(layout.format) ? bare(listing.sections, layout) : titled(listing, layout);
}

export function renderFiles(
  report: Report,
  layout: Layout,
  reporter: Reporter,
  request: ReportRequest = {},
): ReportFile[] {
  const { format } = layout;
  if (format === 'html') return [{ name: 'report.html', content: page(report, reporter, request) }];
  const style = { ...layout, format, width: undefined };
  return report.sections.map((section) => ({
    name: `ranks_${section.kind.plural}.${EXTENSIONS[format]}`,
    content: renderText({ ...report, sections: [section] }, style),
  }));
}

async function* page(report: Report, reporter: Reporter, request: ReportRequest): AsyncGenerator<string> {
  const [{ readPage }, { renderPage }] = await Promise.all([
    import('./html/read-page.js'),
    import('./html/render-page.js'),
  ]);
  yield await renderPage(await readPage(report, request, reporter), reporter);
}

function bare(sections: readonly Section[], layout: TextLayout): AsyncIterable<string> {
  const every = [...new Set([...(sections.length > 1 ? ['kind'] : []), ...sections.flatMap(({ columns }) => columns)])];
  const columns = layout.columns ?? (layout.format === 'csv' ? every : bareColumns(every));
  const header = layout.header && layout.format === 'csv';
  return formatTable({ columns, rows: thenLeavers(byScore(sections), sections) }, layout.format, { header });
}

async function* titled({ heading, notes, sections }: Listing, layout: TextLayout): AsyncGenerator<string> {
  const markdown = layout.format === 'markdown';
  const line = (text: string): string => `${markdown ? escapeMarkdown(text) : printable(text)}\n`;
  if (layout.header) yield [heading, ...notes].map(line).join(markdown ? '\n' : '');
  for (const [index, section] of sections.entries()) {
    const title = section.kind.plural.replace(/^./, (initial) => initial.toUpperCase());
    if (layout.header) yield markdown ? `\n## ${title}\n\n` : `\n${title}\n`;
    else if (index > 0) yield '\n';
    const { columns: own } = section;
    const chosen = layout.columns?.filter((column) => column === 'kind' || own.includes(column));
    const columns = chosen ?? shownColumns(section.kind, own);
    const rows = thenLeavers(chosen ? withKind(section) : section.rows(), [section]);
    yield* formatTable({ columns, rows: chosen ? rows : flagged(rows) }, layout.format, layout);
  }
}

function thenLeavers(rows: AsyncIterable<Row>, sections: readonly Section[]): AsyncIterable<Cells> {
  async function* both(): AsyncGenerator<Cells> {
    yield* rows;
    for (const { kind, leavers } of sections) for await (const row of leavers!()) yield { kind: kind.singular, ...row };
  }
  return sections.some(({ leavers }) => leavers) ? both() : rows;
}

async function* flagged(rows: AsyncIterable<Cells>): AsyncGenerator<Cells> {
  for await (const row of rows) yield row.disambiguation ? { ...row, name: `${row.name} (disambiguation page)` } : row;
}

async function* withKind({ kind, rows }: Section): AsyncGenerator<Row> {
  for await (const row of rows()) yield { kind: kind.singular, ...row };
}

/** Merges the sections into one list. Each row keeps its rank within its own kind. */
async function* byScore(sections: readonly Section[]): AsyncGenerator<Row> {
  const lists = sections.map(withKind);
  const next = async (list: AsyncGenerator<Row>): Promise<Row | undefined> => (await list.next()).value;
  const precedes = (a: Row, b: Row): boolean =>
    tieKey(a.score) === tieKey(b.score) ? byName(a, b) < 0 : a.score > b.score;
  try {
    const heads = await Promise.all(lists.map(next));
    for (;;) {
      let best = -1;
      for (const [at, row] of heads.entries()) if (row && (best < 0 || precedes(row, heads[best]!))) best = at;
      if (best < 0) return;
      yield heads[best]!;
      heads[best] = await next(lists[best]);
    }
  } finally {
    await Promise.all(lists.map((list) => list.return(undefined)));
  }
}
