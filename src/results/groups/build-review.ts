/** From the persons on a list to the review of their groups. */
import { inStep, type Reporter } from '../../common/reporter.js';
import { groupedByEach } from '../../names/members.js';
import { noValueIn } from '../../names/roster-cells.js';
import { describeLimits } from '../../rank/describe.js';
import type { YearWindow } from '../papers/paper.js';
import type { OpenRanking } from '../reader.js';
import { byName, highestFirst } from '../row-order.js';
import { readPartners, type PartnerSearch } from './partners.js';
import type { GroupsReader } from './reader.js';
import type { Group, GroupPerson, LeftOutPerson, Review, Totals } from './review.js';
import { joinedAsRanked, keysOf, standingsIn, type Colleague, type Listed, type Standing } from './staff.js';
import { bridgesAmong, cohesionOf, linksBetween, reachOf, tiesOf } from './ties.js';
import { totalsOf, yearsOf } from './totals.js';

export interface ReviewRequest {
  readonly by?: string;
  /** The name of all groups together. */
  readonly name: string;
  readonly listed: readonly Listed[];
  readonly withYears: boolean;
  /** Without it, no partners are read. */
  readonly partners?: Pick<PartnerSearch, 'top' | 'known'>;
}

export async function buildReview(
  open: OpenRanking,
  reader: GroupsReader,
  request: ReviewRequest,
  reporter: Reporter,
): Promise<Review> {
  const { settings } = open.ranking;
  const listed = joinedAsRanked(open, request.listed);
  const colleagueOf = new Map<Listed, Colleague>();
  for (const one of listed) {
    if (one.member?.disambiguation === false) colleagueOf.set(one, { ...one.member, groups: one.groups });
  }
  const colleaguesIn = (some: readonly Listed[]): Colleague[] => some.flatMap((one) => colleagueOf.get(one) ?? []);
  const windows = open.ranking.periods ?? [];
  const [standings, ...inPeriods] = await inStep(reporter, 'Finding their places', () =>
    Promise.all([open, ...(open.periods ?? [])].map((one) => standingsIn(one, colleaguesIn(listed)))),
  );
  const people = [...standings.keys()];
  const isRankedEver = (one: Colleague): boolean => [standings, ...inPeriods].some((ranked) => ranked.has(one));

  // The last is everyone together.
  const lists = [...groupedByEach(listed, ({ groups }) => groups), [request.name, listed] as const];
  const sets = lists.map(([, own]) => keysOf(colleaguesIn(own).filter(isRankedEver)));
  const inside = keysOf(listed.flatMap(({ member }) => member ?? []));
  const [pairs, papers, authorships, partners] = await inStep(reporter, 'Reading who writes with whom', () =>
    Promise.all([
      reader.pairsAmong(keysOf(people)),
      reader.publications?.papersByYear(sets),
      request.withYears ? reader.authorshipsByYear(sets) : undefined,
      request.partners && readPartners(reader, { ...request.partners, people, inside }),
    ]),
  );
  const ties = tiesOf(people, pairs);

  const reasonOf = (one: Listed): LeftOutPerson['reason'] | undefined => {
    if (!colleagueOf.has(one)) return one.member ? 'disambiguation' : 'unmatched';
    return standings.has(colleagueOf.get(one)!) ? undefined : 'unranked';
  };
  const all = lists.map(([name, own], at): Group => {
    const colleagues = colleaguesIn(own);
    const totalsIn = (ranked: Map<Colleague, Standing>, years: YearWindow): Totals =>
      totalsOf(
        colleagues.flatMap((one) => ranked.get(one) ?? []),
        papers?.[at],
        years,
      );
    const leftOutAs = (reason: LeftOutPerson['reason']): number => own.filter((one) => reasonOf(one) === reason).length;
    return {
      name,
      listed: own.length,
      ...totalsIn(standings, settings),
      ...cohesionOf(
        colleagues.filter((one) => standings.has(one)),
        ties,
      ),
      unmatched: leftOutAs('unmatched'),
      disambiguationPages: leftOutAs('disambiguation'),
      unranked: leftOutAs('unranked'),
      periods:
        open.periods && windows.map((years, of) => ({ ...years, rank: null, ...totalsIn(inPeriods[of], years) })),
      years: authorships && yearsOf(authorships[at], papers?.[at], settings),
    };
  });
  const groups = withPlacesInPeriods(
    all.slice(0, -1).sort((a, b) => highestFirst(a.score, b.score) || (a.name < b.name ? -1 : 1)),
  );

  const rows = [...standings].map(([person, standing]): GroupPerson => {
    const periods = windows.map((years, at) => {
      const { rank = null, score = null, papers = 0 } = inPeriods[at].get(person) ?? {};
      return { ...years, rank, score, papers };
    });
    const { key, name, groups } = person;
    return { key, name, groups, ...standing, ...reachOf(person, ties), periods: open.periods && periods };
  });
  rows.sort((a, b) => a.rank - b.rank || byName(a, b));
  await open.reader.confirmUnchanged();
  return {
    by: request.by,
    groups,
    links: linksBetween(
      groups.map(({ name }) => name),
      ties,
    ),
    total: all.at(-1)!,
    people: rows,
    bridges: bridgesAmong(rows, request.by && noValueIn(request.by)),
    ...(open.ranking.scope && { limits: describeLimits(open.ranking) }),
    leftOut: listed.flatMap((one) => {
      const reason = reasonOf(one);
      return reason ? { name: one.name, groups: one.groups, reason } : [];
    }),
    partners,
  };
}

function withPlacesInPeriods(groups: readonly Group[]): Group[] {
  return groups.map((group) => ({
    ...group,
    periods: group.periods?.map((period, at) => {
      const ahead = groups.filter(({ periods }) => highestFirst(periods![at].score, period.score) < 0);
      return { ...period, rank: period.people > 0 ? 1 + ahead.length : null };
    }),
  }));
}
