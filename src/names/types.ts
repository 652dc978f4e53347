import type { StringPool } from '../graph/string-pool.js';
import type { TableRow } from '../input/table/table.js';
import type { ColumnRoles } from './headings.js';

/** A roster file, read but not yet matched. */
export interface Roster {
  readonly path: string;
  /** Set if only the rows of one affiliation were kept. */
  readonly affiliation?: string;
  readonly lines: readonly RosterLine[];
  /** The list, the table, or each sheet of a workbook that holds people. */
  readonly sheets: readonly RosterSheet[];
  /** What a user should know about how the file was read. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** The rows of a roster as they were written. A list counts as a table of names. */
export interface RosterSheet {
  /** Only workbooks have one. */
  readonly name?: string;
  /** By column; empty where there is none. */
  readonly headings: readonly string[];
  readonly roles: ColumnRoles;
  /** The columns from which something was taken. A list has none. */
  readonly used: readonly UsedColumn[];
  readonly rows: readonly TableRow[];
}

export interface UsedColumn {
  readonly sheet?: string;
  /** Its letter, as in a spreadsheet. */
  readonly column: string;
  readonly heading: string;
  /** Such as `name`, `surname` or `pid`. */
  readonly use: string;
}

/** What one line or row says about a person. */
export interface RosterEntry {
  /** The line number in the file, or the row in the sheet. */
  readonly line: number;
  /** Only where a workbook has people on several sheets. */
  readonly sheet?: string;
  /** The heading under which it stands, in a roster that has headings such as `Systems:` between its people. */
  readonly section?: string;
  /** What stands for the line in messages and results: its pid, else its name, else its ORCID iD. */
  readonly text: string;
  /** The name to show: the one after `=`, or the one beside a pid. */
  readonly shown?: string;
  /** The name after `=`. Lines that are given one name are one person. */
  readonly label?: string;
  /** The first is the one that counts. */
  readonly pids: readonly string[];
  /** The pid stands in a column that may hold something else of that form, such as room numbers. */
  readonly pidIsGuess?: boolean;
  /** The user says that dblp does not have this person, so nobody is matched. */
  readonly isNotInDblp?: boolean;
  readonly orcids: readonly string[];
  /** The name as dblp spells it, from a column or an older address; several where the address leaves a doubt. */
  readonly dblpNames: readonly string[];
  /** The everyday name as written, then shorter forms of it. */
  readonly names: readonly string[];
  /** From its column, or from the brackets after the name. */
  readonly affiliation?: string;
  /** As written. It finds nobody in dblp, but conference systems know their people by it. */
  readonly email?: string;
  /** OpenReview's id. It finds nobody, but tells two lines of one name apart. */
  readonly profileId?: string;
  readonly scholarId?: string;
  readonly homepage?: string;
  /** Equal for two lines that only repeat each other. */
  readonly content: string;
  /** Something in the row that could not be used, as a sentence. */
  readonly problem?: string;
}

export interface RosterLine extends RosterEntry {
  /** Lines with the same number are one person. */
  readonly person: number;
  /** With `--choose`: what belongs in its pid column. */
  readonly chosen?: string;
}

export interface Person {
  readonly key: string;
  readonly name: string;
  readonly papers: number;
  readonly disambiguation: boolean;
  /** These two help a reader to tell namesakes apart. They are absent where dblp does not know them. */
  readonly affiliation?: string;
  readonly orcid?: string;
}

/** The people that a roster is matched against: those with at least one publication, numbered from 0. */
export interface Directory {
  /** Holds every name and alias, and may hold other texts. */
  readonly names: StringPool;
  /** The people known by the text with this id: usually one, and none for a text that names nobody. */
  peopleNamed(nameId: number): readonly number[];
  /** The person with this key, or -1. */
  personWithKey(key: string): number;
  /** The people whose `orcidOf` is this one. */
  peopleWithOrcid(orcid: string): readonly number[];
  /** The one ORCID iD that a load stores for the person. */
  orcidOf(index: number): string | undefined;
  aliasesOf(index: number): readonly string[];
  person(index: number): Person;
}

export type Outcome = 'matched' | 'alias' | 'loose' | 'ambiguous' | 'disambiguation' | 'notFound';

/**
 * What in a line found the person. `dblpName` is an older address, or a column of dblp's names. `affiliation` has
 * chosen between namesakes.
 */
export type MatchedBy = 'pid' | 'orcid' | 'dblpName' | 'name' | 'looseName' | 'affiliation';

export interface RosterOutcome {
  readonly line: number;
  /** Only where a workbook has people on several sheets. */
  readonly sheet?: string;
  readonly text: string;
  readonly outcome: Outcome;
  /** Whom the line matched. */
  readonly person?: Person;
  readonly by?: MatchedBy;
  /** Whom it may mean: the namesakes, or the nearest names. */
  readonly candidates: readonly Person[];
  /** Identifiers that disagree, and joins with other lines, as sentences. */
  readonly notes?: readonly string[];
}

/** How many lines were matched in each way. */
export interface MatchCounts {
  readonly exact: number;
  readonly loose: number;
  readonly unmatched: number;
}

/** One node of a roster's graph. */
export interface RosterMember {
  /** The key of the joined person with most papers. */
  readonly key: string;
  /** The name shown. */
  readonly name: string;
  readonly disambiguation: boolean;
  /** The directory's people who are joined in this node, the owner of `key` first. No person is in two members. */
  readonly people: readonly number[];
}

/** One of an outcome's `notes`. Its kind decides how many like it are shown in full. */
export interface LineNote {
  readonly kind: 'join' | 'disagreement' | 'unusedCell' | 'namesake' | 'repeat';
  readonly text: string;
}

export interface RosterMatch {
  readonly members: readonly RosterMember[];
  readonly outcomes: readonly RosterOutcome[];
  /** In the order of the outcomes. */
  readonly lineNotes: readonly (readonly LineNote[])[];
}
