/** The co-authors outside the groups, summed by person and by institution. */
import { groupedByEach } from '../../names/members.js';
import { institutionsOf } from '../../names/name-institutions.js';
import { byStoredKey, type Member } from '../../rank/plan.js';
import { byName } from '../row-order.js';
import type { Coauthor, GroupsReader } from './reader.js';
import type { PartnerInstitution, Partners } from './review.js';
import { keysOf, sumOf, type Colleague } from './staff.js';
import { groupsOf } from './ties.js';

/** The people of a second roster, which says where they are. */
export interface KnownPeople {
  readonly members: readonly Member[];
  /** By stored key. They go before those that dblp gives. */
  readonly affiliations: ReadonlyMap<string, readonly string[]>;
}

export interface PartnerSearch {
  readonly people: readonly Colleague[];
  /** The stored keys of everyone on the list, also of those who are not counted. */
  readonly inside: readonly string[];
  readonly top: number;
  readonly known?: KnownPeople;
}

type Sums = Omit<PartnerInstitution, 'name' | 'people'>;

function byCloseness(a: Sums, b: Sums): number {
  return b.coauthorships - a.coauthorships || b.colleagues - a.colleagues;
}

export async function readPartners(
  reader: GroupsReader,
  { people, inside, top, known }: PartnerSearch,
): Promise<Partners> {
  const keys = keysOf(people);
  const members = known?.members.filter(({ disambiguation }) => !disambiguation) ?? [];
  // Authors whom the second list joins are one partner, so as many more are needed to fill the top.
  const spare = keysOf(members).length - members.length;
  const wanted = keysOf(known?.members ?? []);
  const { listed: coauthors, ...all } = await reader.coauthors({ keys, inside, top: top + spare, wanted });
  const papers = await reader.publications?.sharedPapers(
    keys,
    coauthors.map(({ key }) => key),
  );
  const colleagueOf = byStoredKey(people);
  const joined = byStoredKey(members);
  const papersWith = papers && groupedByEach(papers, (keys) => keys);
  const sumsOf = (authors: readonly Coauthor[]): Sums => {
    const colleagues = new Set(authors.flatMap((author) => author.with.map((key) => colleagueOf.get(key)!)));
    return {
      colleagues: colleagues.size,
      groups: groupsOf(colleagues),
      coauthorships: sumOf(authors, ({ coauthorships }) => coauthorships),
      papers: papersWith ? new Set(authors.flatMap(({ key }) => papersWith.get(key) ?? [])).size : null,
      lastYear: authors.reduce((last, { lastYear }) => Math.max(last, lastYear), 0) || null,
    };
  };

  // dblp gives the main affiliation first, and often leaves earlier ones behind it without saying so.
  const affiliationsOf = ({ key, affiliations }: Coauthor): readonly string[] =>
    known?.affiliations.get(key)?.length ? known.affiliations.get(key)! : affiliations.slice(0, 1);
  const named = institutionsOf(coauthors.flatMap(affiliationsOf), [...(known?.affiliations.values() ?? [])].flat());
  const partners = [...groupedByEach(coauthors, ({ key }) => [joined.get(key)?.key ?? key])].map(([key, authors]) => ({
    key,
    name: (authors.find((author) => author.key === key) ?? authors[0]).name,
    institutions: [...new Set(authors.flatMap(affiliationsOf).flatMap((text) => named.get(text) ?? []))],
    authors,
  }));
  const byInstitution = groupedByEach(partners, ({ institutions }) => institutions);
  const placed = partners.filter(({ institutions }) => institutions.length > 0);
  const count = all.people - (coauthors.length - partners.length);
  const placedCoauthorships = sumOf(
    placed.flatMap(({ authors }) => authors),
    ({ coauthorships }) => coauthorships,
  );
  return {
    people: partners
      .map(({ key, name, institutions, authors }) => ({ key, name, institutions, ...sumsOf(authors) }))
      .sort((a, b) => byCloseness(a, b) || byName(a, b))
      .slice(0, top),
    institutions: [...byInstitution]
      .map(([name, there]) => ({ name, people: there.length, ...sumsOf(there.flatMap(({ authors }) => authors)) }))
      .sort((a, b) => byCloseness(a, b) || (a.name < b.name ? -1 : 1))
      .slice(0, top),
    total: { people: count, institutions: byInstitution.size },
    known: {
      people: (100 * placed.length) / Math.max(1, count),
      coauthorships: (100 * placedCoauthorships) / Math.max(1, all.coauthorships),
    },
    disambiguationPages: all.disambiguationPages,
  };
}
