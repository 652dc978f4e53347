import { DBLP_NETWORK } from '../../../../src/sources/dblp/network.js';
import type { Entry, Listing, Page, View } from '../../../../src/results/page/page.js';

const { subjects: AUTHOR, venues: VENUE, peerLinks: COLLABORATES, venueLinks: PUBLISHED_AT } = DBLP_NETWORK;

export const HOSTILE = `</script><b>"bold" & 'loud'</b><!--`;

const NAMES = ['Zoë Müller', HOSTILE, 'Ann Lee'];
const TEAM = 10;

/** The first of `ranked` nodes, by score. */
export function listingOf(kind: Listing['kind'], entries: readonly Entry[], ranked: number = entries.length): Listing {
  const places = entries.map(({ key, rank }) => [key, rank] as const);
  return { kind, ranked, entries, others: [], views: [{ by: 'score', size: ranked, shown: entries.length, places }] };
}

/** Authors in teams of ten who all write together, and two venues. The last author writes alone. */
export function examplePage(size: number = 41): Page {
  const key = (at: number) => `00/${at}`;
  const name = (at: number) => NAMES[at] ?? `Person ${at}`;
  const authors = Array.from({ length: size }, (_, at) => {
    const score = 2 + 8 / (at + 1);
    const largest = [
      { kind: AUTHOR, key: key(2), name: name(2), amount: 1 },
      { kind: AUTHOR, key: 'elsewhere', name: 'Someone Unlisted', amount: 0.5 },
    ];
    const origin = { base: 0.15, largest, others: { count: 7, amount: score - 1.65 } };
    return { rank: at + 1, key: key(at), name: name(at), score, counts: [1 + ((at * 7) % 41), 9], figures: {}, origin };
  });
  const venues = ['Journal of Examples', HOSTILE].map((name, at) => {
    const origin = { base: 0.15, largest: [], others: { count: 3, amount: 1 } };
    return { rank: at + 1, key: name, name, score: 3 - at, counts: [12, 3], figures: {}, origin };
  });
  const links: Page['links'][number][] = [{ kind: PUBLISHED_AT, from: key(0), to: venues[0].key, papers: 4 }];
  for (let a = 0; a < size - 1; a++) {
    for (let b = a + 1; b < size - 1 && b % TEAM !== 0; b++) {
      links.push({ kind: COLLABORATES, from: key(a), to: key(b), papers: 1 + (b % TEAM) });
    }
  }
  return {
    title: `Around ${HOSTILE}`,
    subject: 'DBLP · PageRank',
    answer: HOSTILE,
    meaning: 'A score is high for someone who has written with many people.',
    cautions: [HOSTILE],
    provenance: {
      version: '1.2.0',
      commands: [`dblp load ${HOSTILE}`],
      files: [{ role: 'input', path: HOSTILE, md5: '0123456789abcdef'.repeat(2) }],
      limits: [],
    },
    facts: [{ label: 'Data', text: HOSTILE }],
    notes: [HOSTILE],
    listings: [listingOf(AUTHOR, authors, 12_345), listingOf(VENUE, venues)],
    links,
  };
}

/**
 * A page with every column, and long numbers in them. It is of 41 authors, and Persons 41 and 42 are there for a small
 * field. Ann Lee, Person 3, Someone Unlisted and a leaver are disambiguation pages.
 */
export function crowdedPage(): Page {
  const page = examplePage(43);
  const field = (at: number) => (at < 40 ? 'Systems' : HOSTILE);
  const authors = page.listings[0].entries.map((entry, at): Entry => {
    const [known, unlisted] = entry.origin.largest;
    return {
      ...entry,
      rank: at > 40 ? 1_234_000 + at : entry.rank,
      band: { best: at + 1, worst: 1000 * at + 7 },
      disambiguation: at === 2 || at === 3,
      figures: { percentile: 99.9, fieldPercentile: 98.7 },
      field: { name: field(at) },
      earlier: { rank: 100_000 - 1000 * at, score: 1 },
      origin: { ...entry.origin, largest: [known, { ...unlisted, disambiguation: true }] },
    };
  });
  const places = (rows: Entry[]) => rows.map(({ key }, at) => [key, at + 1] as const);
  const ofFields: View[] = [
    { by: 'score', field: 'Systems', size: 9000, shown: 20, places: places(authors.slice(0, 40)) },
    { by: 'score', field: HOSTILE, size: 3, shown: 3, places: places(authors.slice(40)) },
  ];
  const own = listingOf(AUTHOR, authors.slice(0, 41), 2_345_678);
  const overall = { ...listingOf(AUTHOR, authors, own.ranked).views[0], shown: 41 };
  const venues = page.listings[1].entries.map((entry): Entry => ({
    ...entry,
    score: 4602.4,
    counts: [26_215, 141_382],
    figures: { standing: 1.364 },
  }));
  const leavers = [{ name: 'Wei Wang', disambiguation: true, earlierRank: 2, rank: 1500 }];
  return {
    ...page,
    comparedWith: 'the nineties',
    listings: [{ ...own, others: authors.slice(41), views: [overall, ...ofFields], leavers }, listingOf(VENUE, venues)],
  };
}
