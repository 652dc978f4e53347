/** `dblp conflicts`: who on a list has written with whom, how often, and when last. */
import { UsageError } from '../common/errors.js';
import { counted, listed } from '../common/wording.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import { checkYears, describeYears } from '../options/common.js';
import type { OptionsOf } from '../options/option.js';
import { CONFLICTS_OPTIONS } from '../options/reviewers.js';
import { conflictCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import type { Conflict } from '../results/papers/conflict.js';
import { describeEvidence, markedTitle } from '../results/papers/paper.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { findConflicts } from '../results/stored/conflicts.js';
import { DBLP } from '../sources/dblp/schema.js';
import { hasOptionalKinds, openLoadedGraph, warnIfEdited } from '../store/dataset.js';
import { refuseFormatWithout, tableOrImport } from './import-formats.js';
import { historyOfGraph } from './history.js';
import { isPaged, pageOf } from './paging.js';
import { peopleFinder } from './people.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import type { SubmissionConflictsDocument } from './submission-conflicts.js';
import { caveatsOfMatches, describeUnmatched, unmatchedLines, type UnmatchedLine } from './unmatched-lines.js';
import { printedOrWritten, tableDestination, type NotedTable } from './table-output.js';

export type ConflictsOptions = OptionsOf<typeof CONFLICTS_OPTIONS>;

export interface ConflictsDocument {
  /** The lines that found nobody, and whose conflicts are therefore missing. */
  readonly unmatched: readonly UnmatchedLine[];
  /** With `against`: the people who are on both lists. */
  readonly onBothLists?: readonly { readonly key: string; readonly name: string }[];
  readonly conflicts: readonly Conflict[];
  /** With `offset` or `limit`: the number of conflicts on all pages. */
  readonly total?: number;
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

const BYTES_PER_CONFLICT = 600;
const EDITING_COUNTS = 'Editing a volume together counts too; a load with --publications tells the two apart.';

export async function conflicts(
  session: Session,
  given: ConflictsOptions,
): Promise<Shown<ConflictsDocument | SubmissionConflictsDocument, NotedTable>> {
  const { reporter } = session;
  const options = checkOptions(CONFLICTS_OPTIONS, given);
  if (options.roster === undefined && options.affiliation === undefined) {
    throw new UsageError('Say whom to check: dblp conflicts --roster FILE.');
  }
  refuseTogether(options, 'against', ['coauthors']);
  refuseTogether(options, 'submissions', ['against', 'coauthors']);
  refuseFormatWithout(options, 'hotcrp', ['submissions', 'roster']);
  refuseFormatWithout(options, 'nsf', ['coauthors']);
  checkYears(options);
  if (options.submissions !== undefined)
    return (await import('./submission-conflicts.js')).submissionConflicts(session, options);
  const destination = tableDestination(session, 'conflicts', CONFLICTS_OPTIONS, options);
  const [findOwn, findOthers] = await Promise.all(
    [options, { roster: options.against }].map((one) => peopleFinder(one, reporter)),
  );

  const loaded = await openLoadedGraph(await session.connect(), DBLP);
  const { dataset } = loaded;
  warnIfEdited(DBLP, dataset, reporter);
  const own = (await findOwn(loaded))!;
  const others = await findOthers(loaded);
  const caveats = conflictCaveats(dataset, own, options.coauthors ? 'everyone' : (others ?? own));
  warnOfCaveats(caveats, reporter);
  const withEvidence = hasOptionalKinds(DBLP, dataset);
  const against = options.coauthors ? 'everyone' : (others ?? own).members;
  const found = await findConflicts(loaded, {
    from: options.from,
    to: options.to,
    members: own.members,
    against,
    withEvidence,
  });

  const otherKeys = new Set(others?.members.flatMap(({ keys }) => keys));
  const history = await historyOfGraph(
    { schema: DBLP, dataset },
    { command: 'conflicts', declared: CONFLICTS_OPTIONS, options },
  );
  const document = {
    unmatched: [own, others].flatMap(unmatchedLines),
    onBothLists:
      others &&
      own.members.filter(({ keys }) => keys.some((key) => otherKeys.has(key))).map(({ key, name }) => ({ key, name })),
    conflicts: pageOf(found, options),
    total: isPaged(options) ? found.length : undefined,
    provenance: provenanceForScripts(history),
  };
  const isBrief = destination.format === 'table' || destination.format === 'markdown';
  const columns = [
    ...(isBrief
      ? ['name', 'otherName', 'papers', 'lastYear']
      : ['key', 'name', 'otherKey', 'otherName', 'papers', 'lastYear']),
    ...(options.coauthors || !isBrief ? ['otherAffiliation'] : []),
    ...(withEvidence ? (isBrief ? ['latestPaper'] : ['evidence', 'onlyEdited']) : []),
  ];
  const rows = document.conflicts.map(({ evidence = [], ...conflict }) => ({
    ...conflict,
    otherName: conflict.otherName + (isBrief && conflict.otherIsDisambiguation ? ' (disambiguation page)' : ''),
    latestPaper: evidence[0] && `${conflict.onlyEdited ? '[only edited together] ' : ''}${markedTitle(evidence[0])}`,
    evidence: describeEvidence(evidence),
  }));
  const shown = {
    name: 'conflicts',
    caveats: [...caveats, ...[own, others].flatMap(caveatsOfMatches)],
    history,
    omissions: describeUnmatched(document.unmatched, 'Not checked'),
    notes: conflictNotes(document, found, options),
    columns,
    rows,
  };
  const content = tableOrImport(session, destination, () => ({ coauthors: document.conflicts }), shown);
  return {
    ...(await printedOrWritten(session, destination, document, content, found.length * BYTES_PER_CONFLICT)),
    shown,
  };
}

function conflictNotes(
  { onBothLists = [] }: ConflictsDocument,
  all: readonly Conflict[],
  options: ConflictsOptions,
): string[] {
  const years = describeYears(options);
  const edited = all.filter(({ onlyEdited }) => onlyEdited).length;
  const pairs = (count: number): string => counted(count, 'pair has', 'pairs have');
  const together = [
    ...(edited === 0 || edited < all.length ? [`${pairs(all.length - edited)} written together`] : []),
    ...(edited > 0 ? [`${pairs(edited)} only edited a volume together`] : []),
  ];
  return [
    ...(onBothLists.length > 0 ? [`On both lists: ${listed(onBothLists.map(({ name }) => name))}.`] : []),
    `${listed(together)}, ` + (years ? `in ${years}.` : 'in any year; --from YEAR counts only recent papers.'),
    ...(all.some(({ evidence }) => evidence === undefined) ? [EDITING_COUNTS] : []),
  ];
}
