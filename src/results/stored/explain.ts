/** Takes one stored score apart. */
import { UsageError } from '../../common/errors.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import { unrankedVenues, wholeNetwork, type RankedKind } from '../../graph/ranked-network.js';
import { NameError } from '../../names/find-node.js';
import { describeMethod } from '../../rank/describe.js';
import { membersByKey } from '../../rank/plan.js';
import { ranksNoVenues } from '../../rank/settings.js';
import { cypher } from '../../store/cypher.js';
import { findNode, nodesNamed, type StoredNode } from '../../store/lookup/find-node.js';
import { findStoredAuthors } from '../../store/lookup/stored-directory.js';
import { kindsOf } from '../columns.js';
import { addressOf } from '../dblp-address.js';
import type { Explanation, Profile } from '../explain/explanation.js';
import { baseScore, linksAround, type LinksAround } from '../flows.js';
import { periodFinder } from '../periods.js';
import type { ReportRow } from '../row-order.js';
import { listedCount } from '../rows.js';
import { hasStanding, standingWarning } from '../standing.js';
import { storedListReader } from './explain-lists.js';
import type { StoredRanking } from './stored-ranking.js';
import { readYears } from './years.js';

interface ExplainRequest {
  /** A name, alias or key. */
  readonly name: string;
  /** The plural of the kind of node to look among. Default: all. */
  readonly kind?: string;
  /** How many links to list in each direction. Default: all. */
  readonly top?: number;
}

export async function explainScore(
  open: StoredRanking,
  request: ExplainRequest,
  reporter: Reporter,
): Promise<Explanation> {
  const { database, ranking } = open;
  const { kind, key, name, sameName } = await inStep(reporter, 'Looking up the name', () =>
    findExplained(open, request, reporter),
  );
  const links = async (direction: 'in' | 'out'): Promise<LinksAround> =>
    (await linksAround(open, { kind, keys: [key], direction, limit: request.top })).get(key)!;

  return inStep(reporter, 'Tracing the score', async () => {
    const [places, sources, targets, backgrounds, standings, years] = await Promise.all([
      open.reader.places(kind, [key], {}),
      links('in'),
      links('out'),
      kind.role === 'subjects' ? open.reader.backgrounds([key]) : undefined,
      hasStanding(ranking, kind) ? open.reader.standings([key]) : undefined,
      readYears(open, kind, [key]).then((found) => found.get(key) ?? null),
    ]);
    const place = places.get(key);
    if (place === undefined) {
      await open.reader.confirmUnchanged();
      throw new UsageError(
        `${name} is in the graph, but has no paper that counts in this ranking (${describeMethod(ranking)}). ` +
          'Choose another with --ranking.',
      );
    }
    const { row } = place;
    const profile = await readProfile(open, kind, row);
    const namesakes = row.disambiguation ? (await findStoredAuthors(database, kind, key)).near : [];
    const { around, network } = ranking;
    const centre = around && (await open.reader.places(network.subjects, [around.key], {})).get(around.key);
    const periods = open.periods && (await periodFinder(open, kind, [row.key], {}))(row.key);
    await open.reader.confirmUnchanged();
    const warning = standings && standingWarning(open);
    if (warning) reporter.warn(warning);
    const base = baseScore(ranking, kind, key);
    const remainder = row.score - base - sources.total;
    const among = listedCount(open, kind, {});
    return {
      open,
      kind,
      ...place,
      among,
      ...profile,
      years,
      standing: standings && (standings.get(key) ?? null),
      fieldSize: typeof row.field === 'string' ? listedCount(open, kind, { field: row.field }) : undefined,
      periods,
      namesakes,
      sameName,
      isAroundPage: centre?.row.disambiguation === true,
      background: backgrounds?.get(key),
      base,
      sources,
      remainder,
      targets,
      lists: storedListReader(open, kind, row),
    };
  });
}

/** The name of a venue that the ranking leaves out is refused as such, unless an author has it too. */
async function findExplained(
  { database, ranking }: StoredRanking,
  { name, kind }: ExplainRequest,
  reporter: Reporter,
): Promise<StoredNode> {
  const venues = unrankedVenues(ranking.network);
  try {
    return await findNode(database, ranking, kindsOf(ranking.network, kind), name, reporter);
  } catch (error) {
    if (!venues || !(error instanceof NameError) || kind === ranking.network.subjects.plural) throw error;
    const { exact } = await nodesNamed(database, wholeNetwork(ranking.network).kinds, name);
    throw exact.length > 0 && exact.every((node) => node.kind === venues)
      ? ranksNoVenues(`Explaining ${exact[0].name}`)
      : error;
  }
}

async function readProfile(open: StoredRanking, kind: RankedKind, row: ReportRow): Promise<Omit<Profile, 'years'>> {
  const own = membersByKey(open.ranking, kind).get(row.key)?.keys ?? [row.key];
  const { label, key, name } = kind;
  const query = cypher('explain/names', { label, key, name });
  const stored = await open.database.read<{ names: string[]; orcid: string | null }>(query, { own });
  const dblpName = stored[0].names[0];
  return {
    aliases: [...new Set(stored.flatMap(({ names }) => names))].filter((alias) => alias !== row.name),
    orcid: stored.find(({ orcid }) => orcid !== null)?.orcid ?? null,
    url: open.dataset.sample ? null : (addressOf(kind, row.key, dblpName) ?? null),
  };
}
