import { DBLP_NETWORK } from '../../../../src/sources/dblp/network.js';
import type { Page } from '../../../../src/results/page/page.js';

const { subjects: AUTHOR, venues: VENUE, peerLinks: COLLABORATES, venueLinks: PUBLISHED_AT } = DBLP_NETWORK;

export const HOSTILE = `</script><b>"bold" & 'loud'</b><!--`;

const NAMES = ['Zoë Müller', HOSTILE, 'Ann Lee'];
const TEAM = 10;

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
    facts: [{ label: 'Data', text: HOSTILE }],
    notes: [HOSTILE],
    listings: [
      { kind: AUTHOR, ranked: 12_345, entries: authors },
      { kind: VENUE, ranked: 2, entries: venues },
    ],
    links,
  };
}
