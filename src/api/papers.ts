/** `dblp papers`: the publications behind an author, a pair or a roster. */
import { basename } from 'node:path';
import { UsageError } from '../common/errors.js';
import { counted } from '../common/wording.js';
import { findVenues } from '../names/venues/find-venues.js';
import { topicFilter } from '../names/words.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import { checkYears, UNNAMED } from '../options/common.js';
import type { OptionsOf } from '../options/option.js';
import { PAPERS_OPTIONS } from '../options/questions.js';
import { bibtexEntries } from '../output/formats/bibtex.js';
import { describePapers, describeScope, rankCommand } from '../rank/describe.js';
import type { Ranking, Scope } from '../rank/plan.js';
import { listRankings, noSuchRanking, stateOf } from '../rank/ranking.js';
import { briefNames, CITATION_COLUMNS, markedTitle, type Paper, type YearWindow } from '../results/papers/paper.js';
import { paperCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import { choiceCaveats } from '../results/coverage/people-caveats.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { venueNames } from '../results/shortlist/describe.js';
import { readPapersOf, requirePublications, warnOfMissingCitations } from '../results/stored/papers.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { openLoadedGraph, warnIfEdited, type LoadedGraph } from '../store/dataset.js';
import { findNode } from '../store/lookup/find-node.js';
import { readLoadedVenues } from '../store/lookup/loaded-venues.js';
import { historyOfGraph } from './history.js';
import { isPaged, pageOf } from './paging.js';
import { peopleFinder, type FoundPeople } from './people.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import { printedOrWritten, tableDestination, tableWithNotes, type TableNotes } from './table-output.js';

export type PapersOptions = OptionsOf<typeof PAPERS_OPTIONS>;

export interface PapersDocument {
  readonly from: number | null;
  readonly to: number | null;
  /** The topic and the list of venues of the ranking, if only its papers are listed. */
  readonly scope?: Pick<Scope, 'topic' | 'grade'> & { readonly venues?: string };
  readonly papers: readonly Paper[];
  /** With `offset` or `limit`: the number of papers on all pages. */
  readonly total?: number;
  readonly roster?: FoundPeople['outcomes'];
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

interface PapersSubject {
  readonly name: string;
  readonly keys: readonly string[];
}

const ALL_COLUMNS = [
  ...['year', 'title', 'venue', 'coauthors', 'doi', 'authors', 'type', 'url', 'key'],
  ...CITATION_COLUMNS,
];
const BYTES_PER_PAPER = 500;

export async function papers(session: Session, given: PapersOptions): Promise<Shown<PapersDocument, TableNotes>> {
  const { reporter } = session;
  const options = checkOptions(PAPERS_OPTIONS, given);
  const name = options.name?.trim() || undefined;
  if ((name === undefined) === (options.roster === undefined && options.affiliation === undefined)) {
    throw new UsageError('Say whose papers to list: give either a name, or --roster or --affiliation.');
  }
  refuseTogether(options, 'ranking', ['from', 'to']);
  checkYears(options);
  const isOnTopic = options.topic && topicFilter(options.topic);
  const destination = tableDestination(session, 'papers', PAPERS_OPTIONS, options);
  const findPeople = await peopleFinder(options, reporter);

  const loaded = await openLoadedGraph(await session.connect(), DBLP_NETWORK.schema);
  requirePublications(DBLP_NETWORK.schema, loaded.dataset);
  warnIfEdited(DBLP_NETWORK.schema, loaded.dataset, reporter);
  warnOfMissingCitations(loaded.dataset, reporter);
  const ranking = await findRanking(loaded, options.ranking);
  // Years that are typed take the place of the ranking's whole choice of papers.
  const followed = (options.from ?? options.to) === undefined ? ranking : undefined;
  if (followed?.scope) requireCurrent(followed, loaded);
  const { from, to }: YearWindow = followed?.settings ?? options;
  // Where the ranking's roster joins several authors into one person, the papers are those of all of them.
  const findSubject = (text: string): Promise<PapersSubject> =>
    findNode(loaded.database, { roster: ranking?.roster, allowsOthers: true }, [DBLP_NETWORK.subjects], text, reporter);
  const people = await findPeople(loaded);
  const subject = people ? subjectOfPeople(people) : await findSubject(name!);
  const other = options.with === undefined ? undefined : await findSubject(options.with);
  const { venues, doubts = [] } = options.venue
    ? findVenues(options.venue, await readLoadedVenues(loaded.database))
    : {};
  const choice = { from, to, ranking: followed, venues: venues?.map(({ key }) => key) };
  const read = await readPapersOf(loaded, subject.keys, other?.keys, choice);
  const found = isOnTopic ? read.filter(({ title }) => isOnTopic(title ?? '')) : read;
  const caveats = [...paperCaveats(loaded.dataset, people?.members ?? [subject], other), ...doubts];
  warnOfCaveats(caveats, reporter);
  caveats.push(...choiceCaveats(people));
  const history = await historyOfGraph(
    { schema: DBLP_NETWORK.schema, dataset: loaded.dataset, rankings: ranking && [ranking] },
    { command: 'papers', declared: PAPERS_OPTIONS, options },
  );
  const page = pageOf(found, options);

  const scope = followed?.scope;
  const those = describePapers({ settings: { from, to }, scope });
  const where = venues ? ` at ${venueNames(venues, 'or')}` : '';
  const notes = [
    `${counted(found.length, 'paper')} of ${subject.name}${other ? ` with ${other.name}` : ''}${describeScope({ topic: options.topic })}${where.replace(/\.$/, '')}.` +
      (those ? ` Only ${those} count${followed ? ', as in the ranking' : ''}.` : ''),
  ];
  async function* content(): AsyncGenerator<string | Uint8Array> {
    const { format, path } = destination;
    if (format === 'bibtex') {
      reporter.info(notes[0]);
      return yield* bibtexEntries(page);
    }
    const brief = ['year', 'title', 'venue', people ? 'authors' : 'coauthors', 'doi'];
    const isBrief = format === 'table' || format === 'markdown';
    const cellOf = (names: readonly string[]): string => (isBrief ? briefNames(names) : names.join('; '));
    const columns = isBrief ? brief : ALL_COLUMNS;
    const rows = page.map((paper) => ({
      ...paper,
      title: isBrief ? markedTitle(paper) : paper.title,
      authors: cellOf(paper.authors),
      coauthors: cellOf(paper.coauthors),
    }));
    yield* tableWithNotes(session, { format, path }, { name: 'papers', caveats, history, notes, columns, rows });
  }
  const document = {
    from: from ?? null,
    to: to ?? null,
    ...(scope && { scope: { topic: scope.topic, venues: scope.venues?.path, grade: scope.grade } }),
    papers: page,
    total: isPaged(options) ? found.length : undefined,
    roster: people?.outcomes,
    provenance: provenanceForScripts(history),
  };
  const result = await printedOrWritten(session, destination, document, content(), found.length * BYTES_PER_PAPER);
  return { ...result, shown: { notes, caveats } };
}

function requireCurrent(ranking: Ranking, { dataset }: LoadedGraph): void {
  const state = stateOf(ranking, dataset);
  if (state === 'ready') return;
  throw new UsageError(
    `The ranking is ${state}, so its papers are not known. To list papers without it, give --from or --to. Or run: ${rankCommand(ranking)}`,
  );
}

/** Its years and its roster hold even if it is outdated. */
async function findRanking({ database }: LoadedGraph, name: string | undefined): Promise<Ranking | undefined> {
  const all = await listRankings(database, DBLP_NETWORK);
  const ranking = all.find((one) => one.name === (name ?? UNNAMED));
  if (ranking === undefined && name !== undefined) throw noSuchRanking(DBLP_NETWORK, name, all);
  return ranking;
}

function subjectOfPeople({ path, affiliation, members }: FoundPeople): PapersSubject {
  const source = path === undefined ? `"${affiliation}"` : basename(path);
  return {
    name: `the ${counted(members.length, 'person', 'people')} of ${source}`,
    keys: members.flatMap(({ keys }) => keys),
  };
}
