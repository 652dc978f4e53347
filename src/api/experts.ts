/** `dblp experts`: the people and venues that fit a title or abstract, or each paper of a conference. */
import { InputError, UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { listed } from '../common/wording.js';
import { STANDARD_INPUT } from '../input/files.js';
import { readTextFile } from '../input/text-file.js';
import type { Submission } from '../names/submissions/types.js';
import { checkOptions, refuseTogether, refuseWithout } from '../options/check.js';
import { checkYears } from '../options/common.js';
import type { OptionsOf } from '../options/option.js';
import { DEFAULT_EXPERTS, EXPERTS_OPTIONS } from '../options/reviewers.js';
import { expertsTable, expertsText, type ShownAnswer } from '../output/experts.js';
import { paperCaveats, queryCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import {
  describeMethod,
  describeThinProfiles,
  describeWithoutFit,
  fitsNobody,
  thinProfiles,
  type Method,
  type ThinProfile,
} from '../results/experts/answer.js';
import type { Expert, FittingVenue } from '../results/experts/fits.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { readProfiles } from '../results/stored/experts.js';
import { requirePublications } from '../results/stored/papers.js';
import { matchAuthors } from '../results/stored/submissions.js';
import type { SubmissionConflict } from '../results/submissions/conflict-finder.js';
import { describeConflicts, describeUnseen } from '../results/submissions/describe.js';
import type { MatchedSubmissions } from '../results/submissions/participants.js';
import { DBLP } from '../sources/dblp/schema.js';
import { openLoadedGraph, warnIfEdited } from '../store/dataset.js';
import {
  caveatsOfConflicts,
  committeeFinder,
  historyOfConference,
  namesOfSubmissionFiles,
  readSubmissionFiles,
  warnOfUnseen,
} from './conference.js';
import { answersAmongCommittee, answersAmongEveryone } from './experts-answers.js';
import { checkImport, refuseFormatWithout, tableOrImport, type Findings } from './import-formats.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import { notesAbove, printedOrWritten, tableDestination, type TableNotes } from './table-output.js';
import { caveatsOfMatches, describeUnmatched, unmatchedLines, type UnmatchedLine } from './unmatched-lines.js';

export type ExpertsOptions = OptionsOf<typeof EXPERTS_OPTIONS>;

interface Fits {
  readonly authors: readonly Expert[];
  readonly venues: readonly FittingVenue[];
}

export interface SubmissionFits extends Fits {
  readonly id: string;
  readonly title: string;
  readonly fitsNobody: boolean;
  /** Of the people who are left out of `authors`. */
  readonly conflicts: readonly SubmissionConflict[];
}

/** A single text has `authors`, `venues` and `fitsNobody`. Submissions have their own, and doubts about their authors. */
export interface ExpertsDocument extends Partial<Fits>, Partial<Omit<MatchedSubmissions, 'submissions'>> {
  readonly method: Method;
  /** With a roster: its lines that found nobody. */
  readonly unmatched?: readonly UnmatchedLine[];
  /** With a roster: those who have too few titles to tell. */
  readonly fewTitles?: readonly ThinProfile[];
  readonly fitsNobody?: boolean;
  readonly submissions?: AsyncIterable<SubmissionFits>;
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

export interface ShownFits extends TableNotes {
  readonly answers: readonly ShownAnswer[];
}

const BYTES_PER_ROW = 600;
const FILE_NAME = /^\S+\.(?:[ct]sv|xlsx?|json|txt)$/i;

export async function experts(session: Session, given: ExpertsOptions): Promise<Shown<ExpertsDocument, ShownFits>> {
  const { reporter } = session;
  const options = checkExpertsOptions(given);
  const destination = tableDestination(session, 'experts', EXPERTS_OPTIONS, options);
  const { format, path } = destination;
  const findCommittee = await committeeFinder(options, reporter);
  const read = await readTexts(options, reporter);

  const loaded = await openLoadedGraph(await session.connect(), DBLP);
  const { dataset } = loaded;
  requirePublications(DBLP, dataset);
  warnIfEdited(DBLP, dataset, reporter);
  const committee = await findCommittee(loaded);
  if (committee) checkImport(format, committee.members, read, reporter);
  const matched = await matchAuthors(loaded, read, reporter);
  const { submissions, ...doubts } = matched;
  const caveats = [
    ...(committee ? paperCaveats(dataset, committee.found.members) : queryCaveats(dataset)),
    ...caveatsOfConflicts(dataset, committee, matched),
  ];
  warnOfCaveats(caveats, reporter);
  if (options.submissions !== undefined) warnOfUnseen(session, matched);

  const years = { from: options.from, to: options.to };
  const conflictYears = options.conflictsFrom === undefined ? years : { from: options.conflictsFrom };
  const top = options.top ?? (options.all || format === 'openreview' ? 'all' : DEFAULT_EXPERTS);
  const question = { loaded, submissions, years, conflictYears, top } as const;
  const method = committee ? (options.semantic ? 'meaning' : 'words') : 'search';
  const profiles = committee && (await readProfiles(loaded, committee.members, years));
  const found = profiles
    ? await answersAmongCommittee(
        session,
        question,
        { ...committee, profiles },
        options.semantic ? { model: options.model } : undefined,
      )
    : await answersAmongEveryone(session, question);

  const isOneText = options.submissions === undefined;
  const answers = found.map((answer, at): ShownAnswer =>
    isOneText ? answer : { ...answer, submission: submissions[at] },
  );
  const history = await historyOfConference(dataset, { command: 'experts', declared: EXPERTS_OPTIONS, options });
  const withoutFit = submissions.filter((_, at) => fitsNobody(answers[at], method)).map(({ id }) => id);
  const document: ExpertsDocument = {
    method,
    ...(!isOneText && doubts),
    unmatched: committee && unmatchedLines(committee.found),
    fewTitles: profiles && thinProfiles(profiles),
    ...(isOneText
      ? { fitsNobody: withoutFit.length > 0, authors: answers[0].authors, venues: answers[0].venues }
      : { submissions: submissionFits(answers, method) }),
    provenance: provenanceForScripts(history),
  };

  const hasAuthors = submissions.some(({ authors }) => authors.length > 0);
  const above = {
    caveats: [...caveats, ...caveatsOfMatches(committee?.found)],
    omissions: [
      ...(isOneText ? [] : describeUnseen(matched)),
      ...describeUnmatched(document.unmatched ?? [], 'Without a fit'),
      ...describeThinProfiles(document.fewTitles?.filter(({ key }) => key !== null) ?? []),
      ...(withoutFit.length > 0 ? [describeWithoutFit(method, isOneText ? undefined : withoutFit)] : []),
    ],
    notes: [
      describeMethod(method, years),
      ...(hasAuthors
        ? [
            describeConflicts(
              answers.map(({ conflicts }) => conflicts),
              conflictYears,
            ),
          ]
        : []),
    ],
  };
  async function* content(): AsyncGenerator<string | Uint8Array> {
    const isToRead = format === 'table' || format === 'markdown';
    const kind = options.kind ?? (isOneText && isToRead ? 'all' : 'authors');
    const kinds = kind === 'all' ? (['authors', 'venues'] as const) : [kind];
    if (isToRead) {
      yield* notesAbove(session, destination, above);
      return yield* expertsText(answers, kinds, { format, width: path ? undefined : session.width });
    }
    const findings = (): Findings => ({
      conflicts: answers.flatMap(({ conflicts }) => conflicts),
      fits: answers.flatMap(({ submission, authors, members = [] }) =>
        members.map((member, at) => ({ paper: submission?.id ?? '', member, fit: authors[at].fit })),
      ),
    });
    yield* tableOrImport(session, destination, findings, {
      name: 'experts',
      history,
      ...above,
      ...expertsTable(answers, kinds),
    });
  }
  const rows = answers.reduce((sum, { authors, venues }) => sum + authors.length + venues.length, 0);
  const result = await printedOrWritten(session, destination, document, content(), rows * BYTES_PER_ROW);
  return { ...result, shown: { ...above, answers } };
}

function checkExpertsOptions(given: ExpertsOptions): ExpertsOptions {
  const options = checkOptions(EXPERTS_OPTIONS, given);
  if ((options.text === undefined) === (options.submissions === undefined))
    throw new UsageError('Give either a title or abstract, as in dblp experts "TEXT", or --submissions FILE.');
  if (options.affiliation === undefined) refuseWithout(options, 'semantic', 'roster');
  refuseWithout(options, 'model', 'semantic');
  refuseWithout(options, 'conflictsFrom', 'submissions');
  refuseTogether(options, 'all', ['top']);
  for (const format of ['hotcrp', 'openreview'] as const)
    refuseFormatWithout(options, format, ['submissions', 'roster']);
  checkYears(options);
  return options;
}

/** A single text counts as a submission that has no authors. */
async function readTexts(options: ExpertsOptions, reporter: Reporter): Promise<readonly Submission[]> {
  if (options.text !== undefined) {
    const title = (options.text === STANDARD_INPUT ? await readTextFile(options.text) : options.text).trim();
    if (title === '') throw new UsageError('The text is empty. Give a title or an abstract.');
    if (FILE_NAME.test(title))
      reporter.warn(`The text looks like a file's name. For a file of papers, use --submissions.`);
    return [{ id: '', title, authors: [] }];
  }
  const submissions = await readSubmissionFiles(options, reporter);
  if (submissions.some(({ title, abstract }) => title || abstract)) return submissions;
  throw new InputError(
    `No paper in ${listed(namesOfSubmissionFiles(options))} has a title. Add the file of titles with a second --submissions.`,
  );
}

/** As a stream, so that JSON is written a paper at a time. */
async function* submissionFits(answers: readonly ShownAnswer[], method: Method): AsyncGenerator<SubmissionFits> {
  for (const answer of answers) {
    const { submission, authors, venues, conflicts } = answer;
    const { id, title } = submission!;
    yield {
      id,
      title,
      fitsNobody: fitsNobody(answer, method),
      authors,
      venues,
      conflicts: conflicts.map(({ conflict }) => conflict),
    };
  }
}
