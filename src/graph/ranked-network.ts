/**
 * What is ranked of a source: the part of its stored graph that PageRank runs on, with each piece named by its role.
 * A label or relationship that is stored, but not named here, changes no score and appears in no report.
 */
import type { LinkKind, NodeKind, Schema } from './schema.js';

export interface RankedNetwork {
  readonly schema: Schema;
  /** Authors or articles: the nodes that a roster lists and that `--around` names. */
  readonly subjects: RankedKind;
  /** Absent if the source has none, or the ranking leaves them out. */
  readonly venues?: RankedKind;
  /** The subjects, then the venues. */
  readonly kinds: readonly RankedKind[];
  /** The links among the subjects. */
  readonly peerLinks: RankedLinkKind;
  /** The links from the subjects to their venues. Every paper is on one of them, so they count papers even if not ranked. */
  readonly venueLinks?: RankedLinkKind;
  /** The links that carry score: the peer links, then the links to ranked venues. */
  readonly links: readonly RankedLinkKind[];
}

export interface RankedKind extends NodeKind {
  readonly role: 'subjects' | 'venues';
  /** The integer properties that a report shows beside the score. */
  readonly counts: readonly string[];
  /** The texts that a report can show too: each column's name, and the property that fills it. */
  readonly profileColumns?: Readonly<Record<string, string>>;
}

export interface RankedLinkKind extends LinkKind {
  readonly role: 'peerLinks' | 'venueLinks';
  readonly from: RankedKind;
  readonly to: RankedKind;
  /** The node properties that count these links: at their start, and at their end. */
  readonly degrees: readonly [string, string];
  /** The property that splits a score under each weighting. Absent for links with no papers behind them. */
  readonly weights?: Readonly<Record<'papers' | 'fractional', string>>;
  /** The property that lists the year of each of those papers. */
  readonly years?: string;
}

export function rankedNetwork(roles: Omit<RankedNetwork, 'kinds' | 'links'>): RankedNetwork {
  const { subjects, venues, peerLinks, venueLinks } = roles;
  return {
    ...roles,
    kinds: venues ? [subjects, venues] : [subjects],
    links: venues && venueLinks ? [peerLinks, venueLinks] : [peerLinks],
  };
}

/** The venues, if the source has them and the ranking leaves them out. */
export function unrankedVenues({ venues, venueLinks }: RankedNetwork): RankedKind | undefined {
  return venues ? undefined : venueLinks?.to;
}

/** The links that say who has a paper, and how many, whether they carry score or not. */
export function countedLinks({ peerLinks, venueLinks }: RankedNetwork): RankedLinkKind[] {
  return venueLinks ? [peerLinks, venueLinks] : [peerLinks];
}

/** The network with all of its source's kinds. */
export function wholeNetwork(network: RankedNetwork): RankedNetwork {
  return rankedNetwork({ ...network, venues: network.venueLinks?.to });
}
