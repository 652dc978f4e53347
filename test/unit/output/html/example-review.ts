import type { Group, GroupPerson } from '../../../../src/results/groups/review.js';
import type { ReviewPage } from '../../../../src/results/page/review-page.js';
import { examplePage, HOSTILE } from './example-page.js';

/** The example's authors, dealt out to groups. The data end early in 2021, and 2018 has no paper. */
export function exampleReview(size: number = 3): ReviewPage {
  const page = examplePage();
  const [listing] = page.listings;
  const names = Array.from({ length: size }, (_, at) => ['Systems', HOSTILE][at] ?? `Area ${at}`);
  const group = (name: string, at: number): Group => ({
    ...{ name, listed: 15, people: 14, authorships: 90, papers: 70, score: 1000 - at, meanScore: 3 + (at % 2) },
    ...{ medianPercentile: 90, internalPairs: 5 + at, isolated: 1, unmatched: 1, disambiguationPages: 0, unranked: 0 },
    years: Object.entries({ 2017: 10, 2019: 21, 2020: 32, 2021: 7 }).map(([year, papers]) => ({
      ...{ year: Number(year), papers },
      authorships: papers + 5,
    })),
  });
  const people = listing.entries.map(({ key, name, rank, score }, at): GroupPerson => ({
    ...{ key, name, rank, score, percentile: 90, papers: 5, groups: [names[at % size]], colleagues: at < 40 ? 9 : 0 },
    ...{ colleaguesInOtherGroups: at < 40 ? 2 : 0, otherGroups: at < 40 ? [names[(at + 1) % size]] : [] },
  }));
  const column = { heading: HOSTILE, values: new Map(people.map(({ key, groups }) => [key, groups])), order: names };
  const partnership = { colleagues: 2, groups: names, coauthorships: 9, papers: 8, lastYear: 2020 };
  return {
    ...page,
    ...{
      listings: [{ ...listing, own: [column] }],
      colouring: column,
      standing: HOSTILE,
      incompleteFrom: 2021,
    },
    review: {
      ...{ by: HOSTILE, groups: names.map(group), people, bridges: people.slice(0, 40) },
      total: { ...group('All', 0), internalPairs: 180 },
      links: names.slice(1).map((otherGroup, at) => ({ group: names[0], otherGroup, pairs: 700 - at })),
      leftOut: [{ name: HOSTILE, groups: names.slice(0, 1), reason: 'unmatched' }],
      partners: {
        people: [{ ...partnership, key: 'x', name: HOSTILE, institutions: [HOSTILE] }],
        institutions: [{ ...partnership, name: HOSTILE, people: 1 }],
        ...{ known: { people: 100, coauthorships: 100 }, disambiguationPages: 0 },
        total: { people: 1234, institutions: 1 },
      },
    },
  };
}
