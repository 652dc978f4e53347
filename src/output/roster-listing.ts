/** What `dblp roster` shows: a table of the lines and their matches, or the user's own list with the pids filled in. */
import { printable } from '../common/printable.js';
import { excerpt, quoted } from '../common/wording.js';
import { identifiesPerson, isPid, pidIn } from '../names/cells.js';
import { RESULT_HEADINGS, type ColumnRole } from '../names/headings.js';
import { groupedBy } from '../names/members.js';
import {
  describeColumns,
  describeMatchCounts,
  describePerson,
  isDoubtful,
  MATCHED_BY_WORDS,
  placeOfLine,
} from '../names/tell-outcomes.js';
import type { Outcome, Roster, RosterOutcome, RosterSheet } from '../names/types.js';
import { formatTable } from './formats/index.js';
import type { WorkbookSheet } from './formats/workbook.js';

const OUTCOME_WORDS: Readonly<Record<Outcome, string>> = {
  matched: 'exact',
  alias: 'exact (alias)',
  loose: 'loose',
  disambiguation: 'disambiguation page',
  ambiguous: 'ambiguous',
  notFound: 'not found',
};

/** The headings that are read back with the same meaning, for columns that had none or differ between sheets. */
const PLAIN_HEADINGS: Partial<Record<ColumnRole, string>> = {
  name: 'name',
  given: 'first name',
  middle: 'middle name',
  surname: 'last name',
  shown: 'name shown',
  dblpName: 'dblp name',
  orcid: 'orcid',
  scholar: 'scholarid',
  affiliation: 'affiliation',
};

/** How the file was read, and how many lines were matched. */
export function rosterSummary({ sheets }: Roster, outcomes: readonly RosterOutcome[]): string[] {
  const used = sheets.flatMap((sheet) => sheet.used);
  const reading = used.length > 0 ? `Columns used: ${describeColumns(used)}.` : 'Read as a plain list.';
  return [reading, describeMatchCounts(outcomes)];
}

function pidOf({ person }: RosterOutcome): string | undefined {
  return person && isPid(person.key) ? person.key : undefined;
}

/** A table of all lines, then the candidates and notes of those that have any. These are never cut to fit a terminal. */
export async function* renderRosterTable(
  roster: Roster,
  outcomes: readonly RosterOutcome[],
  width?: number,
): AsyncGenerator<string> {
  const [reading, counts] = rosterSummary(roster, outcomes);
  const rows = outcomes.map((outcome, at) => ({
    sheet: outcome.sheet,
    line: outcome.line,
    'in the roster': excerpt(roster.lines[at].names[0] ?? outcome.text),
    match: OUTCOME_WORDS[outcome.outcome],
    by: outcome.by && MATCHED_BY_WORDS[outcome.by],
    'in dblp': outcome.person?.name,
    pid: pidOf(outcome),
    papers: outcome.person?.papers,
    affiliation: outcome.person?.affiliation,
  }));
  const columns = Object.keys(rows[0]).filter(
    (column) =>
      (column !== 'sheet' || roster.sheets.length > 1) &&
      (column !== 'affiliation' || rows.some(({ affiliation }) => affiliation)),
  );
  yield `${printable(reading)}\n\n`;
  yield* formatTable({ columns, rows, plainNumbers: true }, 'table', { header: true, width });
  const remarks = outcomes.flatMap((outcome) => {
    const { text, person, candidates, notes = [] } = outcome;
    const choice = candidates.map((candidate) => `  ${describePerson(candidate)}`);
    const place = placeOfLine(outcome).replace('line', 'Line');
    return [
      ...(choice.length > 0 ? [`${place}: ${quoted(text)} may ${person ? 'also ' : ''}be`, ...choice] : []),
      ...notes.map((note) => `${place}: ${note}`),
    ];
  });
  if (remarks.length > 0) yield `\n${remarks.map((line) => `${printable(line)}\n`).join('')}`;
  yield `\n${counts}\n`;
}

interface FilledSheet extends WorkbookSheet {
  readonly header: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
}

/** The columns to write back: not those of an earlier run, which are replaced, nor the empty ones that we made up. */
function keptColumns({ roles, headings, rows }: RosterSheet): number[] {
  const filled = new Set<number>();
  for (const { cells } of rows) cells.forEach(({ text, link }, column) => (text || link) && filled.add(column));
  return [...roles.keys()].filter(
    (column) =>
      roles[column] !== 'result' && !((roles[column] === 'shown' || !headings[column]) && !filled.has(column)),
  );
}

/**
 * The roster's own rows, with a `pid` column and the results beside them. A disambiguation page is no person, so its
 * pid is not filled in. For `flat` formats, which have neither sheets nor links, the sheets become one.
 */
export function filledSheets(
  roster: Roster,
  outcomes: readonly RosterOutcome[],
  flat: boolean,
  onlySure: boolean = false,
): FilledSheet[] {
  const several = roster.sheets.length > 1;
  // A line that lists several people has become a row for each, in the same order.
  const byPlace = groupedBy(outcomes.toReversed(), placeOfLine);
  const chosenFor = new Map(outcomes.map((outcome, at) => [outcome, roster.lines[at].chosen]));
  const sheets = roster.sheets.map((sheet): FilledSheet => {
    const kept = keptColumns(sheet);
    const columnsOf = groupedBy(sheet.roles.keys(), (column) => sheet.roles[column]);
    const header = kept.map((column) => {
      const plain = PLAIN_HEADINGS[sheet.roles[column]!];
      const renamed = plain && flat && several && columnsOf.get(sheet.roles[column]!)![0] === column;
      return (renamed ? plain : sheet.headings[column] || plain) ?? `column ${column + 1}`;
    });
    const ownPid = header.findIndex((heading) => /^(?:dblp[ _-]?)?pids?$/i.test(heading));
    const pidAt = ownPid < 0 ? header.length : ownPid;
    if (ownPid < 0 || (flat && several)) header[pidAt] = 'pid';
    const rows: unknown[][] = [];
    const links: [number, number, string][] = [];
    for (const { line, cells } of sheet.rows) {
      const outcome = byPlace.get(placeOfLine({ line, sheet: several ? sheet.name : undefined }))?.pop();
      // The rows of other affiliations were not matched, and are left out.
      if (!outcome && roster.affiliation !== undefined) continue;
      const isWithheld = outcome && (onlySure ? isDoubtful(outcome) : outcome.person?.disambiguation);
      const pid = outcome && !isWithheld ? pidOf(outcome) : undefined;
      const valueOf = ({ text, value, link }: (typeof cells)[number]): unknown =>
        flat && link && !pid && link !== text && identifiesPerson(link)
          ? `${text} ${link}`
          : flat
            ? text
            : (value ?? text);
      const row = kept.map((column) => (cells[column] ? valueOf(cells[column]) : ''));
      kept.forEach((column, at) => {
        const link = cells[column]?.link;
        if (link && /^(?:https?|mailto):/i.test(link)) links.push([rows.length, at, link]);
      });
      // A pid or address that the user wrote there stays, even where it was not used, unless they have now chosen another.
      const written = String(row[pidAt] ?? '');
      row[pidAt] =
        (outcome && chosenFor.get(outcome)) ?? (pid && !pidIn(written) && !identifiesPerson(written) ? pid : written);
      rows.push([...row, ...resultCells(outcome)]);
    }
    return { name: sheet.name ?? 'roster', header: [...header, ...RESULT_HEADINGS], rows, links };
  });
  return flat && several ? [asOneSheet(sheets)] : sheets;
}

/** In the order of RESULT_HEADINGS. */
function resultCells(outcome: RosterOutcome | undefined): unknown[] {
  if (!outcome) return ['skipped', '', '', '', '', ''];
  const { by, person, candidates, notes = [] } = outcome;
  return [
    OUTCOME_WORDS[outcome.outcome],
    by ? MATCHED_BY_WORDS[by] : '',
    person?.name ?? '',
    person?.papers ?? '',
    candidates.map(describePerson).join('; '),
    notes.join(' '),
  ];
}

function asOneSheet(sheets: readonly FilledSheet[]): FilledSheet {
  // A heading may occur twice in one sheet, so its columns are told apart by their number.
  const idsOf = (header: readonly string[]): string[] => {
    const times = new Map<string, number>();
    return header.map((heading) => {
      times.set(heading, (times.get(heading) ?? 0) + 1);
      return `${heading}\t${times.get(heading)}`;
    });
  };
  const own = sheets.flatMap(({ header }) => idsOf(header).slice(0, -RESULT_HEADINGS.length));
  const ids = [...new Set([...own, ...idsOf(RESULT_HEADINGS)])];
  const rows = sheets.flatMap(({ name, header, rows }) => {
    const columnOf = new Map(idsOf(header).map((id, column) => [id, column]));
    const columns = ids.map((id) => columnOf.get(id) ?? -1);
    return rows.map((row) => [name, ...columns.map((column) => row[column] ?? '')]);
  });
  return { name: 'roster', header: ['sheet', ...ids.map((id) => id.split('\t')[0])], rows };
}

export async function* renderFilledText({ header, rows }: FilledSheet, format: 'csv' | 'tsv'): AsyncGenerator<string> {
  // Headings may repeat, so the columns go by their numbers, and the header is the first row.
  const table = {
    columns: header.map((_, at) => String(at)),
    rows: [header, ...rows].map((row) => Object.fromEntries(row.entries())),
  };
  yield* formatTable(table, format, { header: false });
}
