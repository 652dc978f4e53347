/** Whom one row of a roster's table means: the names and identifiers in its cells. */
import { quoted } from '../common/wording.js';
import { hash } from 'node:crypto';
import { columnLetter, isFilled, type TableRow } from '../input/table/table.js';
import {
  emailIn,
  isScholarId,
  isUsualPid,
  noIdentifiers,
  NOT_IN_DBLP,
  pidIn,
  takeIdentifiers,
  type Identifiers,
} from './cells.js';
import { fold, givenNameFirst, namesakeNumber } from './fold.js';
import { isEmailHeading, namesPerson, type ColumnRole, type ColumnRoles } from './headings.js';
import { groupedBy } from './members.js';
import { namesAgree } from './nearness.js';
import { listedName, withSearchedName } from './roster-list.js';
import { nameOfProfile, profileIdIn } from './spelt-names.js';
import type { RosterEntry } from './types.js';
import { bareName, looksLikeFullName } from './written-names.js';

/** What people and spreadsheets write in a cell that has no value. */
const PLACEHOLDER = /^(?:|n\/?a|n\.a\.|none|null|nan|no|nil|unknown|missing|tb[ad]|not? .*|#[A-Z/0]+[?!]?|[-–—?0.]+)$/i;

const USE_OF_ROLE: Partial<Record<ColumnRole, string>> = {
  name: 'name',
  given: 'first name',
  middle: 'middle name',
  surname: 'last name',
  shown: 'name shown',
  affiliation: 'affiliation',
};

/** A long cell, such as an abstract, is only compared with others, so its digest will do. */
function shortened(text: string): string {
  return text.length > 200 ? hash('md5', text) : text;
}

/** Reads the rows of one table, and notes which columns gave something. */
export class RowReader {
  /** By column. */
  readonly uses: Set<string>[];
  private readonly columnsOf: ReadonlyMap<ColumnRole, readonly number[]>;
  private readonly emailColumns: readonly number[];

  constructor(
    private readonly roles: ColumnRoles,
    headings: readonly string[],
  ) {
    this.emailColumns = headings.flatMap((heading, column) => (isEmailHeading(heading) ? column : []));
    this.columnsOf = groupedBy(roles.keys(), (column) => roles[column]);
    this.uses = roles.map((role, column) => {
      const use =
        role && (role === 'surname' || this.columnsOf.get(role)![0] === column) ? USE_OF_ROLE[role] : undefined;
      return new Set(use ? [use] : []);
    });
  }

  entryOf(row: TableRow): RosterEntry | undefined {
    const columns = this.searchedIn(row.cells);
    const profileId = columns.map((column) => profileIdIn(row.cells[column].text)).find(Boolean);
    const written = this.namesIn(row);
    if (written.length === 0 && profileId) written.push(nameOfProfile(profileId));
    const { found, guessedPids, dblpNames, problem } = this.identifiersIn(row, columns, written[0]);
    const { names, problem: ofSearch } = withSearchedName(written, found);
    const pids = [...new Set(found.pids.length > 0 ? found.pids : guessedPids.slice(0, 1))];
    const text = pids[0] ?? dblpNames[0] ?? names[0] ?? found.orcids[0];
    if (text === undefined) return undefined;
    const label = this.textOf(row, 'shown') || undefined;
    return {
      line: row.line,
      text,
      shown:
        label ?? (pids.length > 0 && names.length > 0 ? givenNameFirst(bareName(names[0])) || undefined : undefined),
      label,
      pids,
      pidIsGuess: found.pids.length === 0 && pids.length > 0,
      ...(this.columnsOf.get('pid')?.some((at) => row.cells[at]?.text.toLowerCase() === NOT_IN_DBLP) && {
        isNotInDblp: true,
      }),
      orcids: [...new Set(found.orcids)],
      dblpNames,
      names,
      affiliation: this.textOf(row, 'affiliation'),
      email: this.emailOf(row, columns),
      profileId,
      scholarId: found.scholarIds[0],
      homepage: found.homepages[0],
      content: row.cells.map(({ text, link }) => shortened(link ?? text)).join('\t'),
      problem: problem ?? ofSearch,
    };
  }

  private textOf({ cells }: TableRow, role: ColumnRole): string {
    return cells[this.columnsOf.get(role)?.[0] ?? -1]?.text ?? '';
  }

  /** Where no heading says which column has the addresses, one counts beside the name or alone in its cell. */
  private emailOf({ cells }: TableRow, searched: readonly number[]): string | undefined {
    const isOwn = (column: number): boolean => this.roles[column] === 'name' || !cells[column].text.includes(' ');
    const columns = this.emailColumns.length > 0 ? this.emailColumns : searched.filter(isOwn);
    return columns.map((column) => emailIn(cells[column]?.text ?? '')).find(Boolean);
  }

  /** The columns to search for identifiers: those headed "pid" first, since a user corrects a row there. */
  private searchedIn(cells: TableRow['cells']): number[] {
    const { roles } = this;
    const rank = (column: number): number => (roles[column] === 'pid' ? 0 : 1);
    return [...cells.keys()]
      .filter((column) => isFilled(cells[column]) && roles[column] !== 'otherPerson' && roles[column] !== 'result')
      .sort((a, b) => rank(a) - rank(b));
  }

  /** The whole name; then, if there is a middle name, the forms with its initial and without it. */
  private namesIn(row: TableRow): string[] {
    const [whole, given, middle, surname] = (['name', 'given', 'middle', 'surname'] as const).map((role) => {
      const text = takeIdentifiers(this.textOf(row, role), noIdentifiers(), true);
      return /^(?:n\/a|#.*|[-–—?]*)$/i.test(text) || pidIn(text) ? '' : listedName(text);
    });
    const joined = (...parts: string[]): string => parts.filter(Boolean).join(' ');
    if (whole !== '' && fold(whole).includes(fold(given))) return [whole];
    // "Name" was taken for one half, but may hold both.
    const complete = [given, surname].find((half, at) => {
      const other = at === 0 ? surname : given;
      return other !== '' && half !== other && ` ${half.replace(',', '')} `.includes(` ${other} `);
    });
    if (complete) return [complete];
    const forms = [joined(given, middle, surname) || whole];
    if (middle) forms.push(joined(given, `${[...middle][0]}.`, surname), joined(given, surname));
    // A Spanish list has a column for each of two surnames, and many authors publish under the first alone.
    const surnames = this.columnsOf.get('surname') ?? [];
    const second = surnames.length < 2 ? '' : (row.cells[surnames.at(-1)!]?.text ?? '');
    if (second && second !== surname) forms.unshift(joined(forms[0], second));
    return [...new Set(forms)].filter(Boolean);
  }

  private identifiersIn(
    { cells }: TableRow,
    columns: readonly number[],
    name: string | undefined,
  ): { found: Identifiers; guessedPids: string[]; dblpNames: string[]; problem?: string } {
    const found = noIdentifiers();
    const guessedPids: string[] = [];
    const written: string[] = [];
    let problem: string | undefined;
    for (const column of columns) {
      const cell = cells[column];
      const role = this.roles[column];
      const lists = [
        found.pids,
        guessedPids,
        found.orcids,
        found.oldAddresses,
        written,
        found.scholarIds,
        found.searchedNames,
      ];
      const before = lists.map(({ length }) => length);
      const rest = takeIdentifiers(cell.text, found, namesPerson(role));
      // The link behind another person's name leads to that person.
      const ofOther =
        cell.link &&
        !namesPerson(role) &&
        name &&
        looksLikeFullName(rest) &&
        !namesAgree(rest, name) &&
        !/dblp|orcid/i.test(rest);
      if (cell.link && !ofOther) takeIdentifiers(cell.link, found, role === 'pid');
      const pid = pidIn(rest);
      if (pid && (role === 'pid' || role === 'name' || (pid !== rest && !rest.includes('.')))) found.pids.push(pid);
      else if (role === undefined && isUsualPid(rest)) guessedPids.push(rest);
      else if (role === 'scholar' || (role === undefined && rest.endsWith('AAAJ'))) {
        if (isScholarId(rest)) found.scholarIds.push(rest);
      } else if (this.isDblpName(rest, role, name) && !cell.link) written.push(rest);

      const gave = lists.map(({ length }, at) => length > before[at]);
      ['pid', 'pid', 'ORCID', 'dblp address', 'dblp name', 'Scholar id', 'dblp search'].forEach((use, at) => {
        if (gave[at]) this.uses[column].add(use);
      });
      if ((role === 'pid' || role === 'orcid') && !gave.includes(true) && /\d/.test(rest) && !PLACEHOLDER.test(rest)) {
        problem = `${quoted(rest)} in column ${columnLetter(column)} is not ${role === 'pid' ? 'a pid' : 'an ORCID iD'}, and was not used. A spreadsheet may have changed it.`;
      }
    }
    // A name with its number is surer than an address from before dblp numbered the name.
    const dblpNames = [
      ...(name && namesakeNumber(name) && found.oldAddresses.length > 0 && !namesakeNumber(found.oldAddresses[0][0])
        ? [name]
        : []),
      ...written,
      ...(found.oldAddresses[0] ?? []),
    ];
    return { found, guessedPids, dblpNames, problem };
  }

  private isDblpName(text: string, role: ColumnRole | undefined, name: string | undefined): boolean {
    if (role === 'dblpName') return !PLACEHOLDER.test(text);
    if (role === 'pid') return looksLikeFullName(text) && !PLACEHOLDER.test(text) && !/dblp/i.test(text);
    const isOpen = role === undefined || role === 'people';
    return isOpen && name !== undefined && / 0\d{3}$/.test(text) && namesAgree(text, name);
  }
}
