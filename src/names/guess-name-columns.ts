/** Finds the columns of a table that hold its people's names, where no heading says so. */
import type { TableRow } from '../input/table/table.js';
import { fold } from './fold.js';
import type { ColumnRole, ColumnRoles } from './headings.js';
import { namesAgree, wordsOf } from './nearness.js';
import { bareName, looksLikeFullName, nameWordCount } from './written-names.js';

/** Of the columns that look about equally like names, the one furthest left is taken. */
const ABOUT_EQUAL = 0.15;
const MOST_ADDRESS_CHARACTERS = 10_000;
export const LEAST_NAME_SCORE = 0.25;
const SURE_NAME_SCORE = 0.8;
/** Further to the right, only a heading says what a column holds. */
export const GUESSED_COLUMNS: number = 1000;

/** Neighbouring columns that may hold a name. */
interface NameLayout {
  readonly first: number;
  readonly roles: readonly ColumnRole[];
}

const addressesByRow = new WeakMap<TableRow, string>();

/** The e-mail and web addresses of a row, folded. They are kept, since each of its columns is compared with them. */
function addressesIn(row: TableRow): string {
  if (!addressesByRow.has(row)) {
    const addresses = row.cells.flatMap(({ text, link }) => link ?? (/[@/]/.test(text) ? text : []));
    addressesByRow.set(row, fold(addresses.join(' ').slice(0, MOST_ADDRESS_CHARACTERS)));
  }
  return addressesByRow.get(row)!;
}

/** About 1 for a column of different people's names, and 0 for one with none. */
export function nameScore(rows: readonly TableRow[], columns: readonly number[]): number {
  const seen = new Set<string>();
  let score = 0;
  for (const row of rows) {
    const parts = columns.map((column) => row.cells[column]?.text ?? '');
    if (parts.includes('')) continue;
    const text = parts.join(' ');
    const counts = parts.map(nameWordCount);
    const isName =
      columns.length === 1 ? counts[0] > 1 : counts.every((count) => count > 0) && counts[0] + counts[1] < 4;
    const isShortName = columns.length === 1 && counts[0] === 1;
    if (!isName && !isShortName) continue;
    const addresses = addressesIn(row);
    const inAddress = wordsOf(bareName(text)).some((word) => word.length > 3 && addresses.includes(word));
    const likeness = (isName ? 1 : 0.3) * (/^\p{Ll}[^\p{Lu}]*$/u.test(text) ? 0.5 : 1) * (inAddress ? 1.2 : 1);
    // A supervisor, a town or a subject comes up again and again.
    score += likeness * (parts.some((part, at) => seen.has(`${at} ${part}`)) ? (columns.length === 1 ? 0.3 : 0.8) : 1);
    parts.forEach((part, at) => seen.add(`${at} ${part}`));
  }
  if (columns.length === 1) return score / Math.max(1, rows.length);
  // Two columns are the halves of names only if each varies, and mostly holds one word.
  const isHalf = (column: number): boolean => {
    const texts = rows.map(({ cells }) => cells[column]?.text ?? '');
    return new Set(texts).size * 2 > texts.length && texts.filter(looksLikeFullName).length * 2 <= texts.length;
  };
  return columns.every(isHalf) ? (0.8 * score) / Math.max(1, rows.length) : 0;
}

/** Whether a column holds middle names: it has initials, and most people have only that or nothing. */
function holdsMiddleNames(rows: readonly TableRow[], column: number): boolean {
  const texts = rows.map(({ cells }) => cells[column]?.text ?? '');
  const initials = texts.filter((text) => /^(?:\p{Lu}\.? ?){1,2}$/u.test(text));
  const empty = texts.filter((text) => text === '').length;
  // A letter in every row, with no dot, is more likely a gender or a grade.
  const hasInitials = initials.some((text) => text.includes('.') || (empty > 0 && /^[^FM]$/.test(text)));
  return (
    hasInitials &&
    (initials.length + empty) * 2 >= texts.length &&
    texts.every((text) => text === '' || nameWordCount(text) > 0)
  );
}

/** Middle names stand between the halves of a name, or last where the surname is first. */
function layoutsFrom(first: number, rows: readonly TableRow[]): NameLayout[] {
  const layouts: ColumnRole[][] = [['name']];
  if (holdsMiddleNames(rows, first + 1)) layouts.push(['given', 'middle', 'surname']);
  else if (holdsMiddleNames(rows, first + 2)) layouts.push(['surname', 'given', 'middle']);
  layouts.push(['given', 'surname']);
  return layouts.map((roles) => ({ first, roles }));
}

function isOpen(roles: ColumnRoles, column: number): boolean {
  return column < roles.length && (roles[column] ?? 'people') === 'people';
}

/** `sample` is the part of `rows` that surely holds no header. */
export function guessNameColumns(
  rows: readonly TableRow[],
  sample: readonly TableRow[],
  known: ColumnRoles,
): NameLayout | undefined {
  const choices = known
    .slice(0, GUESSED_COLUMNS)
    .flatMap((_, column) => layoutsFrom(column, rows))
    .filter(({ first, roles }) => roles.every((_, at) => isOpen(known, first + at)))
    .map((layout) => {
      const columns = layout.roles.flatMap((role, at) => (role === 'middle' ? [] : layout.first + at));
      const score = nameScore(sample, columns);
      return { layout, score: score >= LEAST_NAME_SCORE && known[layout.first] === 'people' ? score + 0.3 : score };
    });
  const best = Math.max(0, ...choices.map(({ score }) => score));
  return choices.find(({ score }) => score >= Math.max(LEAST_NAME_SCORE, best - ABOUT_EQUAL))?.layout;
}

/** The columns that have no role yet, and look very much like whole names. */
export function otherNameColumns(sample: readonly TableRow[], known: ColumnRoles): number[] {
  return [...known.keys()]
    .slice(0, GUESSED_COLUMNS)
    .filter((column) => isOpen(known, column) && nameScore(sample, [column]) >= SURE_NAME_SCORE);
}

/** The later columns headed like the first column of names, as `Author 2` is, that name other people than it does. */
export function repeatedNameColumns(rows: readonly TableRow[], roles: ColumnRoles): number[] {
  const first = roles.indexOf('name');
  const namesOthers = (column: number): boolean => {
    const pairs = rows
      .filter(({ cells }) => column < cells.length)
      .map(({ cells }) => [cells[column].text, cells[first].text])
      .filter(([text]) => /[a-z]/i.test(text) && looksLikeFullName(text));
    return pairs.filter(([text, own]) => !namesAgree(text, own)).length * 2 > pairs.length;
  };
  return [...roles.keys()].filter((column) => column > first && roles[column] === 'name' && namesOthers(column));
}
