/** `dblp conflicts --submissions`: who on a committee must not judge which paper. */
import { InputError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import type { OptionsOf } from '../options/option.js';
import { CONFLICTS_OPTIONS } from '../options/reviewers.js';
import { warnOfCaveats } from '../results/coverage/caveats.js';
import { describeEvidence, markedTitle } from '../results/papers/paper.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { findSubmissionConflicts, matchAuthors } from '../results/stored/submissions.js';
import type { SubmissionConflict } from '../results/submissions/conflict-finder.js';
import { describeConflicts, describeUnseen } from '../results/submissions/describe.js';
import type { MatchedSubmissions } from '../results/submissions/participants.js';
import { DBLP } from '../sources/dblp/schema.js';
import { hasOptionalKinds, openLoadedGraph, warnIfEdited } from '../store/dataset.js';
import {
  caveatsOfConflicts,
  committeeFinder,
  historyOfConference,
  namesOfSubmissionFiles,
  readSubmissionFiles,
  warnOfUnseen,
} from './conference.js';
import { checkImport, tableOrImport } from './import-formats.js';
import { isPaged, pageOf } from './paging.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import { printedOrWritten, tableDestination, type NotedTable } from './table-output.js';
import { caveatsOfMatches, describeUnmatched, unmatchedLines, type UnmatchedLine } from './unmatched-lines.js';

export interface SubmissionConflictsDocument extends Omit<MatchedSubmissions, 'submissions'> {
  /** The lines of the roster that found nobody. Only the files can show their conflicts. */
  readonly unmatched: readonly UnmatchedLine[];
  readonly conflicts: readonly SubmissionConflict[];
  /** With `offset` or `limit`: the number of conflicts on all pages. */
  readonly total?: number;
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

const BYTES_PER_CONFLICT = 600;
const BRIEF_COLUMNS = ['submission', 'name', 'reason', 'otherName', 'evidence'];
const ALL_COLUMNS = [
  'submission',
  'key',
  'name',
  'email',
  'reason',
  'uncertain',
  'otherKey',
  'otherName',
  'papers',
  'lastYear',
  'detail',
  'evidence',
];
const WITHOUT_PAPERS = 'To see the shared papers themselves, run the same "dblp load" again with --publications.';

export async function submissionConflicts(
  session: Session,
  options: OptionsOf<typeof CONFLICTS_OPTIONS>,
): Promise<Shown<SubmissionConflictsDocument, NotedTable>> {
  const { reporter } = session;
  const years = { from: options.from, to: options.to };
  const destination = tableDestination(session, 'conflicts', CONFLICTS_OPTIONS, options);
  const findCommittee = await committeeFinder(options, reporter);
  const read = await readSubmissionFiles(options, reporter);
  if (read.every(({ authors }) => authors.length === 0)) {
    throw new InputError(
      `No paper in ${listed(namesOfSubmissionFiles(options))} has an author, so no conflict can be found. ` +
        'Export the papers with their authors, or add the file of authors with a second --submissions.',
    );
  }

  const loaded = await openLoadedGraph(await session.connect(), DBLP);
  const { dataset } = loaded;
  warnIfEdited(DBLP, dataset, reporter);
  const committee = (await findCommittee(loaded))!;
  checkImport(destination.format, committee.members, read, reporter);
  const matched = await matchAuthors(loaded, read, reporter);
  const caveats = caveatsOfConflicts(dataset, committee, matched);
  warnOfCaveats(caveats, reporter);
  warnOfUnseen(session, matched);
  const withEvidence = hasOptionalKinds(DBLP, dataset);
  const { submissions, ...doubts } = matched;
  const found = await findSubmissionConflicts(loaded, {
    ...years,
    members: committee.members,
    submissions,
    withEvidence,
  });

  const history = await historyOfConference(dataset, { command: 'conflicts', declared: CONFLICTS_OPTIONS, options });
  const all = found.flat();
  const page = pageOf(all, options);
  const document = {
    ...doubts,
    unmatched: unmatchedLines(committee.found),
    conflicts: page.map(({ conflict }) => conflict),
    total: isPaged(options) ? all.length : undefined,
    provenance: provenanceForScripts(history),
  };
  const isBrief = destination.format === 'table' || destination.format === 'markdown';
  const rows = page.map(({ member, conflict }) => {
    const { reason, uncertain, detail, evidence = [] } = conflict;
    if (!isBrief) return { ...conflict, email: member.emails[0], evidence: describeEvidence(evidence) };
    const latest = evidence.length > 0 ? `: ${markedTitle(evidence[0], evidence[0].key)}` : '';
    return { ...conflict, reason: reason + (uncertain ? ' (uncertain)' : ''), evidence: detail + latest };
  });
  const shown = {
    name: 'conflicts',
    caveats: [...caveats, ...caveatsOfMatches(committee.found)],
    history,
    omissions: [
      ...describeUnseen(matched),
      ...describeUnmatched(document.unmatched, 'Conflicts of members may be missed'),
    ],
    notes: [describeConflicts(found, years), ...(withEvidence ? [] : [WITHOUT_PAPERS])],
    columns: isBrief ? BRIEF_COLUMNS : ALL_COLUMNS,
    rows,
  };
  const content = tableOrImport(session, destination, () => ({ conflicts: page }), shown);
  return {
    ...(await printedOrWritten(session, destination, document, content, all.length * BYTES_PER_CONFLICT)),
    shown,
  };
}
