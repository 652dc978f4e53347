/** What the columns of a table of venues hold: by their headings, by CORE's layout, or else by their content. */
import type { TableRow } from '../../input/table/table.js';
import { textWords } from '../words.js';
import type { VenueKind, VenueLine } from './types.js';
import { isAcronym, writtenSeries } from './venue-names.js';

export interface VenueColumns {
  readonly name?: number;
  readonly title?: number;
  readonly kind?: number;
  readonly field?: number;
  readonly edition?: number;
  /** A table may give the grades of several bodies. */
  readonly grades: readonly number[];
  /** Where to look next for a grade that those lack. Absent if the table leaves no doubt about its column. */
  readonly otherGrades?: readonly number[];
  /** What all its rows are, where the layout tells. */
  readonly kindOfAll?: VenueKind;
}

/** Matched against a heading's words, joined. */
const HEADINGS = {
  acronym: /^(?:venue|conference|journal)?(?:acronym|abbr|abbrev|abbreviation|short|shortname|sigla)s?$|简称|缩写/,
  title:
    /^(?:full|venue|conference|journal)?(?:title|name)s?$|^(?:venue|conference|journal|booktitle|titulo|evento|periodico)s?$|^nome(?:do[a-z]+)?$|全称|名称|^(?:刊名|期刊|会议|刊物)$/,
  address: /^(?:dblp)?(?:series)?(?:key|series|url|link|address|dblp)$|网址|链接|地址/,
  grade: /^(?:grade|rank|ranking|rating|level|tier|class|estrato)$|^(?:等级|级别|评级)$/,
  gradeOfBody:
    /^(?:sjr)?(?:best)?quartile$|^(?:i?core|ccf|era|ggs|qualis)(?:\d{4})?(?:grade|rank|ranking|rating|level|class)?(?:\d{4})?$|^ccf.*(?:类|级)/,
  kind: /^(?:venue)?(?:type|kind)$|^(?:conference(?:or)?journal|journal(?:or)?conference)$/,
  field: /^(?:research)?(?:field|area)$|领域|方向/,
};
const GRADE = /^(?:A\*|A\+{0,2}|[ABC]-?|[AB][1-5]|Q[1-4]|T[1-3])$/;
const CORE_SOURCE = /^(?:I?CORE|ERA) ?\d{4}$/i;

/** `A` for `a`, `A类` and `CCF-A`. The star of `A*` stays. */
export function gradeForm(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/^(?:CCF|I?CORE)[ -]*|(?<!\s)\s*类$/g, '')
    .replace(/(?<!\s)\s*\\?[*∗★]$/, '*')
    .trim();
}

function isGrade(text: string): boolean {
  return GRADE.test(gradeForm(text));
}

export function editionOf(text: string): VenueLine['edition'] {
  return CORE_SOURCE.test(text) ? { name: text, year: Number(text.slice(-4)) } : undefined;
}

/** Such as `2020-A-17` or `conf_0017`. */
export function isRowId(text: string): boolean {
  const [digits, letters] = [/\d/g, /\p{L}/gu].map((pattern) => text.match(pattern)?.length ?? 0);
  return digits > letters || (!text.includes(' ') && /[-_.#/]\d+$|\d\d$/.test(text.slice(-20)));
}

/** Only in a column of kinds is `C` no grade. */
export function kindInColumn(text: string): VenueKind | undefined {
  return kindOfText(text.replace(/^c$/i, 'conference').replace(/^j$/i, 'journal'));
}

function kindOfText(text: string): VenueKind | undefined {
  if (/^(?:conferences?(?: and proceedings)?|conf|会议)$/i.test(text)) return 'conference';
  return /^(?:journals?|期刊|刊物)$/i.test(text) ? 'journal' : undefined;
}

function columnsHeaded({ cells }: TableRow, heading: RegExp): number[] {
  return cells.flatMap(({ text }, at) => (text.length < 30 && heading.test(textWords(text).join('')) ? at : []));
}

/** A row of data may have the word `Journal` in it, but then it has an address, a grade or a number too. */
export function isHeader(row: TableRow): boolean {
  if (row.cells.some(({ text }) => writtenSeries(text) || isGrade(text) || /^[1-9]\d{0,2}$/.test(text))) return false;
  const named = [HEADINGS.acronym, HEADINGS.title, HEADINGS.address].flatMap((heading) => columnsHeaded(row, heading));
  const filled = row.cells.filter(({ text }) => text !== '').length;
  return (
    named.some((at) => at === 0 || filled === 1 || !kindOfText(row.cells[at].text)) || isCategoryHeader(row, named)
  );
}

/** `Rank, Journal` is a header, and `TODS, journal` is not. */
function isCategoryHeader(row: TableRow, named: readonly number[]): boolean {
  const others = [HEADINGS.grade, HEADINGS.gradeOfBody, HEADINGS.field, /^(?:id|no|nr)$/];
  return named.length > 0 && others.some((heading) => columnsHeaded(row, heading).length > 0);
}

/** The columns in which most of the filled cells pass the test. */
function columnsWhere(rows: readonly TableRow[], test: (text: string) => unknown): number[] {
  const votes: number[] = [];
  for (const { cells } of rows) {
    cells.forEach(({ text }, at) => (votes[at] = (votes[at] ?? 0) + (text === '' ? 0 : test(text) ? 1 : -1)));
  }
  return [...votes.keys()].filter((at) => votes[at] > 0);
}

export function columnsByHeadings(header: TableRow, rows: readonly TableRow[]): VenueColumns {
  const [acronym] = columnsHeaded(header, HEADINGS.acronym);
  const titles = columnsHeaded(header, HEADINGS.title);
  // `Venue, Full name` has the acronym first.
  const [name, title] = acronym === undefined ? titles : [acronym, titles[0]];
  const numbered = new Set(columnsWhere(rows, (text) => /^\d{2,}$/.test(text)));
  const headed = columnsHeaded(header, HEADINGS.grade).filter((at) => !numbered.has(at));
  const ofBodies = columnsHeaded(header, HEADINGS.gradeOfBody);
  const [kind] = [...columnsWhere(rows, kindOfText), ...columnsHeaded(header, HEADINGS.kind)];
  const graded = columnsWhere(rows, isGrade).filter((at) => at !== kind);
  const chosen = columnsHeaded(header, /^grade$/);
  const grades = [chosen, headed, ofBodies, graded].find((found) => found.length > 0);
  const headings = [name, title].map((at) => header.cells[at]?.text ?? '').join(' ');
  const hasIssns = columnsHeaded(header, /^issn/).some(
    (at) => rows.filter(({ cells }) => cells[at]?.text).length * 2 >= rows.length,
  );
  const kinds = [
    /会议|conference|evento/i.test(headings) && 'conference',
    (hasIssns || /journal|期刊/i.test(headings)) && 'journal',
  ] as const;
  const [kindOfAll, otherKind] = kinds.filter((one) => one !== false);
  return {
    name,
    title,
    kind,
    field: columnsHeaded(header, HEADINGS.field)[0],
    edition: columnsWhere(rows, editionOf)[0],
    grades: grades ?? [],
    otherGrades: chosen.length > 0 ? undefined : ofBodies,
    kindOfAll: otherKind === undefined ? kindOfAll : undefined,
  };
}

/** CORE's export has the columns id, title, acronym, source, rank; that of its journals lacks the acronym. */
export function columnsOfCore(rows: readonly TableRow[]): VenueColumns | undefined {
  const [edition] = columnsWhere(rows, editionOf);
  const [title] = columnsWhere(rows, (text) => /\p{L}{2}/u.test(/^.* /.exec(text)?.[0] ?? ''));
  const grades = [edition + 1];
  if (edition === title + 2) return { title, name: title + 1, edition, grades, kindOfAll: 'conference' };
  return edition === title + 1 ? { name: title, edition, grades, kindOfAll: 'journal' } : undefined;
}

/** The first column of words names the venues. The next counts too if one has acronyms and the other has titles. */
export function columnsByContent(rows: readonly TableRow[]): VenueColumns {
  const grades = columnsWhere(rows, isGrade);
  const [kind] = columnsWhere(rows, kindOfText);
  const taken = new Set([kind, ...grades, ...columnsWhere(rows, isRowId)]);
  const rest = { kind, grades, otherGrades: [] };
  const [first, second] = columnsWhere(
    rows,
    (text) => /\p{L}/u.test(text) && !writtenSeries(text) && !/^https?:/.test(text),
  ).filter((at) => !taken.has(at));
  const long = columnsWhere(rows, (text) => textWords(text).length > 2);
  const acronyms = columnsWhere(rows, isAcronym);
  if (acronyms.includes(first) && long.includes(second)) return { name: first, title: second, ...rest };
  if (long.includes(first) && acronyms.includes(second)) return { name: second, title: first, ...rest };
  return { name: first, ...rest };
}
