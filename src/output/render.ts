/** A report as text: one stream, or a file for each kind. */
import { factsAbove, noteText } from '../common/note.js';
import { printable } from '../common/printable.js';
import type { Reporter } from '../common/reporter.js';
import { EXTENSIONS, isBare, type ReportFormat, type TextFormat } from '../options/formats.js';
import { bareColumns, newerLast, ordersList } from '../results/columns.js';
import type { Report, Section } from '../results/report.js';
import { byScore, type ReportRow } from '../results/row-order.js';
import { aboutSheet, type About } from './about-sheet.js';
import { capitalised } from './cells.js';
import { formatTable } from './formats/index.js';
import { escapeMarkdown } from './formats/markdown.js';
import { workbookBytes } from './formats/workbook.js';
import type { Cells, TableStyle } from './table.js';

export interface ReportLayout extends TableStyle {
  readonly format: ReportFormat;
  readonly columns?: readonly string[];
}

export type TextLayout = ReportLayout & { readonly format: TextFormat };

type WorkbookLayout = ReportLayout & { readonly format: 'xlsx' };

/** The part of a report that needs no database. */
type Listing = Pick<Report, 'title' | 'heading' | 'notes' | 'firmness' | 'sections'> & Partial<Pick<Report, 'caveats'>>;

export interface ReportFile {
  readonly name: string;
  readonly content: AsyncIterable<string | Uint8Array>;
}

export const PAGE_NAME: string = 'report.html';

/** The file of a kind's list under `--out`. */
export function reportFileName({ plural }: Section['kind'], format: ReportFormat): string {
  return format === 'html' ? PAGE_NAME : `ranks_${plural}.${EXTENSIONS[format]}`;
}

export function renderText(listing: Listing, layout: TextLayout): AsyncIterable<string> {
  return isBare(layout.format) ? bare(listing.sections, layout) : titled(listing, layout);
}

export function renderFiles(
  listing: Listing,
  layout: TextLayout | WorkbookLayout,
  about: About,
  reporter: Reporter,
): ReportFile[] {
  return listing.sections.map((section) => ({
    name: reportFileName(section.kind, layout.format),
    content:
      layout.format === 'xlsx'
        ? renderWorkbook([section], layout, about, reporter)
        : renderText({ ...listing, sections: [section] }, { ...layout, width: undefined }),
  }));
}

/** A sheet for each kind, with every column. */
export function renderWorkbook(
  sections: readonly Section[],
  layout: ReportLayout,
  about: About,
  reporter: Reporter,
): AsyncIterable<Uint8Array> {
  return workbookBytes(
    sections.map((section) => {
      const columns = chosenColumns(section, layout) ?? section.columns;
      async function* rows(): AsyncGenerator<unknown[]> {
        for await (const row of thenLeavers(withKind(section), [section])) yield columns.map((column) => row[column]);
      }
      return { name: section.kind.plural, header: layout.header ? columns : undefined, rows: rows() };
    }),
    reporter,
    { last: aboutSheet(about) },
  );
}

function bare(sections: readonly Section[], layout: TextLayout): AsyncIterable<string> {
  const every = [...new Set([...(sections.length > 1 ? ['kind'] : []), ...sections.flatMap(({ columns }) => columns)])];
  const own = sections.flatMap(({ ownColumns = [] }) => ownColumns);
  const ours = every.filter((column) => !own.includes(column));
  const columns = layout.columns ?? [...(layout.format === 'csv' ? newerLast(ours) : bareColumns(ours)), ...own];
  const header = layout.header && layout.format === 'csv';
  const hasOwnOrder = every.some(ordersList) || sections.some(({ isByChange }) => isByChange);
  const rows = hasOwnOrder ? inTurn(sections) : merged(sections);
  return formatTable({ columns, rows: thenLeavers(rows, sections) }, layout.format, { header });
}

/** Those of --columns that a section has. */
function chosenColumns(section: Section, { columns }: ReportLayout): string[] | undefined {
  return columns?.filter((column) => column === 'kind' || section.columns.includes(column));
}

async function* titled(listing: Listing, layout: TextLayout): AsyncGenerator<string> {
  const { heading, notes, firmness, sections } = listing;
  const caveats = factsAbove(listing.caveats ?? [], layout.width);
  const markdown = layout.format === 'markdown';
  const line = (text: string): string => `${markdown ? escapeMarkdown(text) : printable(text)}\n`;
  if (layout.header && listing.title) yield `${markdown ? '# ' : ''}${line(listing.title)}\n`;
  if (layout.header)
    yield [heading, ...caveats, ...notes.map(noteText), ...(firmness ? [firmness] : [])]
      .map(line)
      .join(markdown ? '\n' : '');
  for (const [index, section] of sections.entries()) {
    const title = capitalised(section.kind.plural);
    if (layout.header) yield markdown ? `\n## ${title}\n\n` : `\n${title}\n`;
    else if (index > 0) yield '\n';
    const chosen = chosenColumns(section, layout);
    const columns = chosen ?? section.shown;
    const rows = thenLeavers(chosen ? withKind(section) : section.rows(), [section]);
    yield* formatTable({ columns, rows: chosen ? rows : flagged(rows) }, layout.format, layout);
    if (layout.header && section.footnote) yield `\n${line(section.footnote)}`;
  }
}

function thenLeavers(rows: AsyncIterable<ReportRow>, sections: readonly Section[]): AsyncIterable<Cells> {
  async function* both(): AsyncGenerator<Cells> {
    yield* rows;
    for (const { kind, leavers } of sections) for await (const row of leavers!()) yield { kind: kind.singular, ...row };
  }
  return sections.some(({ leavers }) => leavers) ? both() : rows;
}

async function* flagged(rows: AsyncIterable<Cells>): AsyncGenerator<Cells> {
  for await (const row of rows) yield row.disambiguation ? { ...row, name: `${row.name} (disambiguation page)` } : row;
}

async function* withKind({ kind, rows }: Section): AsyncGenerator<ReportRow> {
  for await (const row of rows()) yield { kind: kind.singular, ...row };
}

async function* inTurn(sections: readonly Section[]): AsyncGenerator<ReportRow> {
  for (const section of sections) yield* withKind(section);
}

/** Merges the sections into one list. Each row keeps its rank within its own kind. */
async function* merged(sections: readonly Section[]): AsyncGenerator<ReportRow> {
  const lists = sections.map(withKind);
  const next = async (list: AsyncGenerator<ReportRow>): Promise<ReportRow | undefined> => (await list.next()).value;
  try {
    const heads = await Promise.all(lists.map(next));
    for (;;) {
      let best = -1;
      for (const [at, row] of heads.entries()) if (row && (best < 0 || byScore(row, heads[best]!) < 0)) best = at;
      if (best < 0) return;
      yield heads[best]!;
      heads[best] = await next(lists[best]);
    }
  } finally {
    await Promise.all(lists.map((list) => list.return(undefined)));
  }
}
