/** Reads the lists about one stored author or venue. Those of a large venue take seconds, and are remembered. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { groupedBy } from '../../names/members.js';
import { matchLinks, matchPapers } from '../../rank/link-patterns.js';
import { linkParameters, papersOf } from '../../rank/link-values.js';
import { membersByKey, nameInScope } from '../../rank/plan.js';
import { cypher, expression, rowLimit } from '../../store/cypher.js';
import { hasOptionalKinds } from '../../store/dataset.js';
import type { ListReader, Partner } from '../explain/lists.js';
import { windowParameters } from '../papers/paper.js';
import { byName, type ReportRow } from '../row-order.js';
import { readPapersByKey, requirePublications } from './papers.js';
import { remembered } from './remembered.js';
import type { StoredRanking } from './stored-ranking.js';
import { venueLinkSlots } from './years.js';

interface Subject {
  readonly open: StoredRanking;
  readonly kind: RankedKind;
  /** Those of the stored nodes that it stands for. */
  readonly keys: readonly string[];
}

type Counted = { year: number; count: number };

/** The lists of a venue with fewer authors are read in a few hundredths of a second. */
const LARGE_VENUE = 5000;

export function storedListReader(open: StoredRanking, kind: RankedKind, { key, authors }: ReportRow): ListReader {
  const subject = { open, kind, keys: membersByKey(open.ranking, kind).get(key)?.keys ?? [key] };
  const { schema } = open.ranking.network;
  const kept = <Answer>(question: unknown[], read: () => Promise<Answer>): Promise<Answer> =>
    kind.role === 'venues' && Number(authors) >= LARGE_VENUE ? remembered(open, [key, ...question], read) : read();
  const countsPublications = kind.role === 'venues' && hasOptionalKinds(schema, open.dataset);
  const counts = (): Promise<Counted[]> => kept(['by year'], () => countByYear(subject, countsPublications));
  return {
    partners: (other, top) => kept(['partners', other.plural, top], () => readPartners(subject, other, top)),
    years: async () => ({
      unit: kind.role === 'venues' && !countsPublications ? 'authorships' : 'papers',
      years: (await counts())
        .toSorted((a, b) => (a.year || Infinity) - (b.year || Infinity))
        .map(({ year, count }) => ({ year: year || null, count })),
    }),
    async latestPapers(top) {
      requirePublications(schema, open.dataset);
      const since = countsPublications ? firstYearAmongLatest(await counts(), top) : 0;
      return readPapersByKey(open, await kept(['latest', top], () => readLatest(subject, top, since)));
    },
  };
}

/** An author's papers are all on their links to venues, which are quicker to read. */
async function countByYear(
  { open: { database, ranking }, kind, keys }: Subject,
  ofPublications: boolean,
): Promise<Counted[]> {
  const query = ofPublications
    ? cypher('explain/publications-by-year', { publications: matchPapers(ranking, 'n', kind.role) })
    : cypher('explain/links-by-year', venueLinkSlots(ranking, kind));
  const { from, to } = windowParameters(ranking.settings);
  const counts = await database.read<Counted>(query, { ...linkParameters(ranking), keys });
  return counts.filter(({ year }) => from <= year && year <= to);
}

/** The titles of earlier years then need not be read. */
function firstYearAmongLatest(counts: readonly Counted[], top: number): number {
  let passed = 0;
  return counts.toSorted((a, b) => b.year - a.year).find(({ count }) => (passed += count) >= top)?.year ?? 0;
}

async function readLatest(
  { open: { database, ranking }, kind, keys }: Subject,
  top: number,
  since: number,
): Promise<string[]> {
  const query = cypher('explain/latest-papers', {
    label: kind.label,
    publications: matchPapers(ranking, 'n', kind.role),
  });
  const { from, to } = windowParameters(ranking.settings);
  const limit = rowLimit(top * keys.length);
  const [{ latest }] = await database.read<{ latest: string[] }>(query, {
    keys,
    limit,
    to,
    from: Math.max(from, since),
  });
  return latest.slice(0, top);
}

async function readPartners({ open, kind, keys }: Subject, other: RankedKind, top: number): Promise<Partner[]> {
  const { database, ranking } = open;
  const { network, settings, roster } = ranking;
  const link = kind === other ? network.peerLinks : network.venueLinks!;
  const end = kind === other ? 'either' : kind === link.from ? 'start' : 'end';
  const isPerson = roster ? expression`$standIns[m.key] IS NOT NULL` : expression`NOT m:Disambiguation`;
  const query = cypher('explain/closest', {
    label: kind.label,
    links: matchLinks(ranking, link, { own: 'n', end, other: 'm' }),
    papers: papersOf(link, settings),
    wanted: other.role === 'subjects' ? isPerson : expression`true`,
  });
  // Authors whom a roster joins may have enough papers only together.
  const limit = rowLimit(roster ? Infinity : top);
  const links = await database.read<Partner>(query, { ...linkParameters(ranking), keys, limit });
  const members = membersByKey(ranking, other);
  const isOther = ({ key }: Partner): boolean =>
    !members.get(key)?.disambiguation && (kind !== other || !keys.includes(key));
  return [...groupedBy(links.filter(isOther), ({ key }) => members.get(key)?.key ?? key)]
    .map(([key, parts]): Partner => {
      const years = parts.flatMap(({ first, last }) => (first === null || last === null ? [] : [first, last]));
      return {
        key,
        name: members.get(key)?.name ?? nameInScope(ranking, other, parts[0]),
        papers: parts.reduce((sum, { papers }) => sum + papers, 0),
        first: years.length > 0 ? Math.min(...years) : null,
        last: years.length > 0 ? Math.max(...years) : null,
      };
    })
    .sort((a, b) => b.papers - a.papers || byName(a, b))
    .slice(0, top);
}
