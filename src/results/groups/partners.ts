/** The co-authors outside the groups, summed by person and by institution. */
import { groupedByEach } from '../../names/members.js';
import { institutionsOf } from '../../names/name-institutions.js';
import { byStoredKey, type Member } from '../../rank/plan.js';
import { byName } from '../row-order.js';
import type { Coauthor } from './reader.js';
import type { PartnerInstitution, Partners } from './review.js';
import { sumOf, type Colleague } from './staff.js';
import { groupsOf } from './ties.js';

/** The people of a second roster, which says where they are. */
export interface KnownPeople {
  readonly members: readonly Member[];
  /** By stored key. They go before those that dblp gives. */
  readonly affiliations: ReadonlyMap<string, readonly string[]>;
}

export interface PartnerSources {
  readonly people: readonly Colleague[];
  readonly coauthors: readonly Coauthor[];
  /** The outside authors of each paper, where publications are stored. */
  readonly papers?: readonly (readonly string[])[];
  readonly known?: KnownPeople;
}

type Sums = Omit<PartnerInstitution, 'name' | 'people'>;

function byCloseness(a: Sums, b: Sums): number {
  return (b.papers ?? 0) - (a.papers ?? 0) || b.coauthorships - a.coauthorships || b.colleagues - a.colleagues;
}

export function sumPartners({ people, coauthors: everyone, papers, known }: PartnerSources): Partners {
  const coauthors = everyone.filter(({ disambiguation }) => !disambiguation);
  const colleagueOf = byStoredKey(people);
  const joined = byStoredKey(known?.members.filter(({ disambiguation }) => !disambiguation) ?? []);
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

  const affiliationsOf = ({ key, affiliations }: Coauthor): readonly string[] =>
    known?.affiliations.get(key)?.length ? known.affiliations.get(key)! : affiliations;
  const named = institutionsOf(coauthors.flatMap(affiliationsOf), [...(known?.affiliations.values() ?? [])].flat());
  const partners = [...groupedByEach(coauthors, ({ key }) => [joined.get(key)?.key ?? key])].map(([key, authors]) => ({
    key,
    name: (authors.find((author) => author.key === key) ?? authors[0]).name,
    institutions: [...new Set(authors.flatMap(affiliationsOf).flatMap((text) => named.get(text) ?? []))],
    authors,
  }));
  const byInstitution = groupedByEach(partners, ({ institutions }) => institutions);
  const placed = partners.filter(({ institutions }) => institutions.length > 0);
  const percentage = (valueOf: (partner: (typeof partners)[number]) => number): number =>
    (100 * sumOf(placed, valueOf)) / Math.max(1, sumOf(partners, valueOf));
  return {
    people: partners
      .map(({ key, name, institutions, authors }) => ({ key, name, institutions, ...sumsOf(authors) }))
      .sort((a, b) => byCloseness(a, b) || byName(a, b)),
    institutions: [...byInstitution]
      .map(([name, there]) => ({ name, people: there.length, ...sumsOf(there.flatMap(({ authors }) => authors)) }))
      .sort((a, b) => byCloseness(a, b) || (a.name < b.name ? -1 : 1)),
    known: {
      people: percentage(() => 1),
      coauthorships: percentage(({ authors }) => sumOf(authors, ({ coauthorships }) => coauthorships)),
    },
    disambiguationPages: everyone.length - coauthors.length,
  };
}

export function topPartners(all: Partners, top: number): Partners {
  return { ...all, people: all.people.slice(0, top), institutions: all.institutions.slice(0, top) };
}
