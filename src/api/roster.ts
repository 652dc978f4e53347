/** `dblp roster`: what each line of a roster matches in the loaded graph. It changes nothing. */
import { UsageError } from '../common/errors.js';
import { judgeRoster } from '../names/match-roster.js';
import { readRoster } from '../names/read-roster.js';
import { countMatches, tellReading } from '../names/tell-outcomes.js';
import type { MatchCounts, Roster, RosterOutcome, UsedColumn } from '../names/types.js';
import { checkOptions } from '../options/check.js';
import type { OptionsOf } from '../options/option.js';
import { ROSTER_OPTIONS } from '../options/questions.js';
import { workbookBytes } from '../output/formats/workbook.js';
import { filledSheets, renderFilledText, renderRosterTable, rosterSummary } from '../output/roster-listing.js';
import { rosterCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { DBLP } from '../sources/dblp/schema.js';
import { openLoadedGraph } from '../store/dataset.js';
import { storedDirectoryFor } from '../store/lookup/stored-directory.js';
import { historyOfGraph } from './history.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import { printedOrWritten, tableDestination } from './table-output.js';

export type RosterOptions = OptionsOf<typeof ROSTER_OPTIONS>;

export interface RosterDocument {
  /** The columns that were read. A plain list has none. */
  readonly columns: readonly UsedColumn[];
  readonly counts: MatchCounts;
  /** The number of people whom the matched lines make. */
  readonly people: number;
  readonly roster: readonly RosterOutcome[];
  readonly provenance: Provenance;
  /** With `out`. */
  readonly files?: readonly string[];
}

const BYTES_PER_ROSTER_LINE = 300;

export async function checkRoster(session: Session, given: RosterOptions): Promise<Shown<RosterDocument, Roster>> {
  const { reporter } = session;
  const options = checkOptions(ROSTER_OPTIONS, given);
  const { file } = options;
  if (!file) throw new UsageError('Name the roster to check: dblp roster FILE.');
  const destination = tableDestination(session, 'roster', ROSTER_OPTIONS, options);
  const { format, path: target } = destination;

  const roster = await readRoster(file, options.affiliation, options.choose);
  const { database, dataset } = await openLoadedGraph(await session.connect(), DBLP);
  const { members, outcomes } = judgeRoster(roster, await storedDirectoryFor(database, roster, reporter));
  tellReading(roster, reporter);
  warnOfCaveats(rosterCaveats(dataset, outcomes), reporter);
  const history = await historyOfGraph(
    { schema: DBLP, dataset },
    { command: 'roster', declared: ROSTER_OPTIONS, options },
  );
  const document = {
    columns: roster.sheets.flatMap(({ used }) => used),
    counts: countMatches(outcomes),
    people: members.length,
    roster: outcomes,
    provenance: provenanceForScripts(history),
  };

  async function* content(): AsyncGenerator<string | Uint8Array> {
    if (format !== 'table' || target !== undefined)
      for (const line of rosterSummary(roster, outcomes)) reporter.info(line);
    if (format === 'table')
      yield* renderRosterTable(roster, outcomes, target === undefined ? session.width : undefined);
    else if (format === 'xlsx') yield* workbookBytes(filledSheets(roster, outcomes, false, options.onlySure), reporter);
    else yield* renderFilledText(filledSheets(roster, outcomes, true, options.onlySure)[0], format);
  }
  const bytes = outcomes.length * BYTES_PER_ROSTER_LINE;
  return { ...(await printedOrWritten(session, destination, document, content(), bytes)), shown: roster };
}
