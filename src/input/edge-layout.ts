/** Finds out from its first lines whether a text is a list of links, and how its columns are laid out. */
import { parse } from 'csv-parse/sync';

/** In order of preference. A space stands for any run of white space. */
const EDGE_SEPARATORS = ['\t', ';', ',', '|', ' '] as const;
const SAMPLED_EDGE_LINES = 50;
const FROM_HEADING = /^(from|source|src|page_title_from)([ _]?(node|page|article|title))?([ _]?id)?$/i;
const TO_HEADING = /^(to|target|dst|dest|destination|page_title_to)([ _]?(node|page|article|title))?([ _]?id)?$/i;

export interface EdgeLayout {
  readonly separator: string;
  /** The lines up to and including a row of headings; 0 if there is none. */
  readonly headerLines: number;
  readonly headings?: readonly string[];
  /** The number of columns, and the places of the two that are read. */
  readonly columns: number;
  readonly from: number;
  readonly to: number;
}

/** A line's cells, less the empty ones at its end. A blank line or a comment has none. */
export function edgeCells(line: string, separator: string): string[] {
  if (/^\s*"?#/.test(line)) return [];
  const cells = (separator === ' ' ? line.trim().split(/[ \t]+/) : splitCells(line, separator)).map((c) => c.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

function splitCells(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  if (delimiter === '\t') {
    // Between tabs, quotes may belong to a title, as in "Heroes". A spreadsheet quotes all cells, or those that need it.
    const cells = line.split(delimiter);
    const isQuoted = (cell: string): boolean =>
      /^".*"$/s.test(cell) && !cell.slice(1, -1).replaceAll('""', '').includes('"');
    const allQuoted = cells.every((cell) => cell === '' || isQuoted(cell));
    return cells.map((cell) =>
      isQuoted(cell) && (allQuoted || /[,;]|""/.test(cell)) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
    );
  }
  try {
    return parse(line, { delimiter, trim: true })[0];
  } catch {
    return line.split(delimiter);
  }
}

/** `text` may end in the middle of a line, if it has more lines than are sampled. */
export function edgeLayoutOf(text: string): EdgeLayout | undefined {
  const lines = text.split(/\r\n?|\n/);
  const start = Math.max(
    0,
    lines.findIndex((line) => /^\s*[^\s#]/.test(line)),
  );
  const sample = lines.slice(0, start + SAMPLED_EDGE_LINES);
  const tables = EDGE_SEPARATORS.map((separator) => ({ separator, rows: sample.map((l) => edgeCells(l, separator)) }));
  for (const { separator, rows } of tables) {
    for (const [index, cells] of rows.entries()) {
      const [from, to] = [FROM_HEADING, TO_HEADING].map((heading) => cells.findIndex((cell) => heading.test(cell)));
      const isSentence = separator === ' ' && cells.length > 2;
      if (from >= 0 && to >= 0 && !isSentence)
        return { separator, headerLines: index + 1, headings: cells, columns: cells.length, from, to };
    }
  }
  const table = tables.find(({ separator, rows }) => looksLikeLinks(rows, separator));
  return table && { separator: table.separator, headerLines: 0, columns: 2, from: 0, to: 1 };
}

function looksLikeLinks(rows: readonly string[][], separator: string): boolean {
  const filled = rows.filter((cells) => cells.length > 0);
  const pairs = filled.filter((cells) => cells.length === 2 && cells[0] !== '');
  // A few other lines make a broken list, which its reader reports by line.
  if (pairs.length * 2 <= filled.length) return false;
  // Names with their scores, as in our own reports.
  if (pairs.every(([, second]) => /^\d+\.\d+(e-?\d+)?$/.test(second))) return false;
  if (separator === '\t') return true;
  // Lists of names and checksums have two words on a line too, but in a graph a node comes up again.
  const nodes = pairs.flat();
  return new Set(nodes).size < nodes.length || nodes.every((node) => /^\d+$/.test(node));
}
