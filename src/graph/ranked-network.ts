/**
 * What is ranked of a source: the part of its stored graph that PageRank runs on, with each piece named by its role.
 * A label or relationship that is stored, but not named here, changes no score and appears in no report.
 */
import type { LinkKind, NodeKind, Schema } from './schema.js';

export interface RankedNetwork {
  readonly schema: Schema;
  /** Authors or articles: the nodes that a roster lists and that `--around` names. */
  readonly subjects: RankedKind;
  readonly venues?: RankedKind;
  /** The subjects, then the venues. */
  readonly kinds: readonly RankedKind[];
  /** The links among the subjects. */
  readonly peerLinks: RankedLinkKind;
  /** The links from the subjects to their venues. Every paper is on one of them. */
  readonly venueLinks?: RankedLinkKind;
  /** The peer links, then the venue links. */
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
    links: venueLinks ? [peerLinks, venueLinks] : [peerLinks],
  };
}
