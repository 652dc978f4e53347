/** A report: what was ranked and how, and for each kind of node a list that is read as it is written out. */
import type { Caveat, Note } from '../common/note.js';
import type { RankedKind } from '../graph/ranked-network.js';
import type { OwnColumn } from '../names/roster-cells.js';
import type { RosterOutcome } from '../names/types.js';
import type { ChosenPeople } from '../rank/plan.js';
import type { Extras } from './column-table.js';
import type { Leaver } from './compare.js';
import type { RosterList } from './lists.js';
import type { OpenRanking, RowSearch } from './reader.js';
import type { ReportRow } from './row-order.js';
import type { LeftOut } from './rows.js';
import type { SavedComparison } from './saved/compare-saved.js';
import type { SavedReport } from './saved/saved-report.js';
import type { Criteria, ReportShortlist, ShortlistReader } from './shortlist/types.js';

export interface ReportRequest extends RowSearch, Extras {
  /** The plural of one kind of node, or `all`. */
  readonly kind?: string;
  /** The columns that the user chose. */
  readonly columns?: readonly string[];
  readonly title?: string;
  /** The order of the rows of a comparison. */
  readonly sort?: 'rank' | 'change';
}

export interface Report {
  readonly open: OpenRanking;
  /** The user's own. */
  readonly title?: string;
  /** One line on what was ranked and how. */
  readonly heading: string;
  /** What a reader should know besides. */
  readonly notes: readonly Note[];
  /** What the data cannot know, and who is missing. Whoever runs the command has been warned of these. */
  readonly caveats: readonly Caveat[];
  readonly leftOut: LeftOut;
  /** Where places are compared or have bands, a line on how firm they are. */
  readonly firmness?: string;
  readonly sections: readonly Section[];
  /** The columns that the user chose, by the names that the rows have. Absent for the usual ones. */
  readonly chosenColumns?: readonly string[];
  /** The venues, if all kinds were asked for and this ranking or the compared one has none. They have no section. */
  readonly emptyKind?: RankedKind;
  /** The roster's own columns that came along, also where the roster went to a run's load. */
  readonly rosterColumns?: readonly OwnColumn[];
  /** The ranking that `compare` named. */
  readonly compared?: OpenRanking;
  /** Or the saved report that it named, and how each list was matched with it. */
  readonly saved?: {
    readonly report: SavedReport;
    readonly comparisons: readonly SavedComparison[];
    readonly warnings: readonly Note[];
  };
  readonly roster?: ReportRoster;
  readonly shortlist?: ReportShortlist;
  /** The name of the one field that is listed. */
  readonly field?: string;
}

export interface ReportRoster extends Pick<RosterList, 'unranked' | 'everyone'> {
  /** What became of each line. A department that was picked by its affiliation has none. */
  readonly outcomes?: readonly RosterOutcome[];
  /** The roster's own columns that were asked for. */
  readonly columns?: readonly OwnColumn[];
}

export interface Section {
  readonly kind: RankedKind;
  /** Every field of its rows. */
  readonly columns: readonly string[];
  /** Those that a table for people shows by default. */
  readonly shown: readonly string[];
  /** Those of both lists that are the roster's own. */
  readonly ownColumns?: readonly string[];
  /** A line for under its rows. */
  readonly footnote?: string;
  /** Its rows go by their change, and not by their rank. */
  readonly isByChange?: boolean;
  rows(): AsyncIterable<ReportRow>;
  /** The rows after the first `offset`, if there is a quicker way to them than through `rows`. */
  deepPage?(offset: number): Promise<AsyncIterable<ReportRow> | undefined>;
  /** In a comparison, those whom only the other ranking would list. */
  leavers?(): AsyncIterable<Leaver>;
}

/** What a report is made from. */
export interface ReportSources {
  readonly open: OpenRanking;
  readonly compared?: OpenRanking;
  readonly saved?: SavedReport;
  readonly roster?: ChosenPeople &
    Pick<ReportRoster, 'outcomes' | 'columns'> & {
      /** What its lines say, by the key of each person. */
      readonly affiliations?: ReadonlyMap<string, string>;
    };
  /** Absent where no shortlist can be asked for. */
  readonly shortlistReader?: ShortlistReader;
  /** With them, the authors are a shortlist. */
  readonly criteria?: Criteria;
  /** In a run, whose roster goes to the load: its own columns that were asked for. */
  readonly loadedColumns?: readonly OwnColumn[];
}

/** How to read its lists. Unlike the notes, these say nothing of this ranking in particular. */
export function cautionsOf({ firmness, sections }: Report): string[] {
  return [firmness, ...sections.map(({ footnote }) => footnote)].filter((line) => line !== undefined);
}
