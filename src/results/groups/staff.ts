/** The persons of a review, and their places in a ranking. */
import { membersByKey, type Member } from '../../rank/plan.js';
import type { OpenRanking } from '../reader.js';

/** A person on the list. */
export interface Listed {
  readonly name: string;
  readonly groups: readonly string[];
  /** Absent if none of their lines matched anybody. */
  readonly member?: Member;
}

/** One who matched a person. */
export interface Colleague extends Member {
  readonly groups: readonly string[];
}

export interface Standing {
  readonly rank: number;
  readonly percentile: number;
  readonly score: number;
  readonly papers: number;
}

/** Where the ranking's own roster joins authors, they are one person here too, or their score would count twice. */
export function joinedAsRanked({ ranking }: OpenRanking, everyone: readonly Listed[]): Listed[] {
  const ranked = membersByKey(ranking, ranking.network.subjects);
  const joined = new Set<Listed>();
  const byKey = new Map<string, Listed>();
  const union = (lists: readonly (readonly string[])[]): string[] => [...new Set(lists.flat())];
  for (const person of everyone) {
    if (person.member === undefined) {
      joined.add(person);
      continue;
    }
    const { keys: own, disambiguation: isPage } = person.member;
    const inRanking = own.flatMap((key) => ranked.get(key) ?? []);
    const reached = union([own, ...inRanking.map(({ keys }) => keys)]);
    const same = [...new Set(reached.flatMap((key) => byKey.get(key) ?? [])), person];
    const keys = union([...same.map(({ member }) => member!.keys), reached]);
    const disambiguation =
      isPage || [...same.map(({ member }) => member!), ...inRanking].some((one) => one.disambiguation);
    const [{ name, member }] = same;
    const whole = {
      name,
      groups: union(same.map(({ groups }) => groups)),
      member: { ...member!, keys, disambiguation },
    };
    for (const earlier of same) joined.delete(earlier);
    joined.add(whole);
    for (const key of keys) byKey.set(key, whole);
  }
  return [...joined];
}

/**
 * The standing of those whom the ranking holds. Someone whom it holds as several authors has the sums of their scores
 * and papers, and the best of their places.
 */
export async function standingsIn(open: OpenRanking, people: readonly Colleague[]): Promise<Map<Colleague, Standing>> {
  const everyKey = people.flatMap(({ keys }) => keys);
  const places = await open.reader.places(open.ranking.network.subjects, everyKey, {});
  const standings = new Map<Colleague, Standing>();
  for (const person of people) {
    const found = person.keys.flatMap((key) => places.get(key) ?? []);
    const own = [...new Map(found.map((place) => [place.row.key, place])).values()];
    if (own.length === 0) continue;
    standings.set(person, {
      rank: Math.min(...own.map(({ row }) => row.rank)),
      percentile: Math.max(...own.map(({ percentile }) => percentile)),
      score: sumOf(own, ({ row }) => row.score),
      papers: sumOf(own, ({ row }) => Number(row.papers)),
    });
  }
  return standings;
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

export function keysOf(people: readonly Member[]): string[] {
  return people.flatMap(({ keys }) => keys);
}
