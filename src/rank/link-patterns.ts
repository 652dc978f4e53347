/**
 * How a query reaches a node's links and publications under a ranking. For most rankings these are the stored ones.
 * A ranking of a topic or of some venues keeps the keys of its papers on their authors and venues, and its links are
 * derived from those as they are read. Either way, the rules of link-values.ts apply to them.
 */
import type { RankedKind, RankedLinkKind } from '../graph/ranked-network.js';
import { cypher, expression, NOTHING, type Cypher } from '../store/cypher.js';
import { heldProperty, type RankPlan } from './plan.js';

export interface LinkEnds {
  /** The variable that holds the node. */
  readonly own: string;
  /** Which end of the link that node is. From the `start`, each pair of co-authors is met once. */
  readonly end: 'start' | 'end' | 'either';
  /** The variable for the far end. */
  readonly other: string;
  /** Saves the check of the far end's label, for a query that can do without. */
  readonly anyLabel?: boolean;
}

/** The keys of the ranking's papers of the node in a variable. While it is being ranked, they are in `$held`. */
export function heldBy(plan: RankPlan, node: string): Cypher {
  return plan.held ? expression`$held[${node}.key]` : expression`${node}.${heldProperty(plan)}`;
}

/**
 * Clauses that give a row for each of a node's links of one kind, with the link as `r`. A `WHERE` may follow.
 * Only the properties of `r` may be used. They are of all years, so `papersOf` still applies.
 */
export function matchLinks(plan: RankPlan, kind: RankedLinkKind, { own, end, other, anyLabel }: LinkEnds): Cypher {
  const otherLabel = (end === 'end' ? kind.from : kind.to).label;
  if (plan.scope === undefined) {
    const r = expression`[r:${kind.type}]`;
    const arrow = { start: expression`-${r}->`, end: expression`<-${r}-`, either: expression`-${r}-` }[end];
    return expression`MATCH (${own})${arrow}(${other}${anyLabel ? NOTHING : expression`:${otherLabel}`})`;
  }
  const ofCoauthors = {
    start: expression`${own}.key < ${other}.key`,
    end: expression`${own}.key > ${other}.key`,
    either: expression`${own} <> ${other}`,
  };
  return cypher('links/of-held-papers', {
    ...{ own, other, otherLabel, held: heldBy(plan, own) },
    team: kind.undirected ? cypher('links/team-of-held-paper') : expression`null`,
    step: kind.undirected || end === 'end' ? expression`<-[:AUTHORED]-` : expression`-[:APPEARED_IN]->`,
    isOther: kind.undirected ? ofCoauthors[end] : expression`true`,
  });
}

/**
 * Clauses that give a row for each publication of the author or venue in a variable, of any year, as `p`. A `WHERE` may
 * follow. Without a ranking, those are all of theirs. The query must check that `p` is a publication of ours.
 */
export function matchPapers(plan: RankPlan | undefined, node: string, role: RankedKind['role'] = 'subjects'): Cypher {
  if (plan?.scope) return expression`UNWIND ${heldBy(plan, node)} AS heldKey MATCH (p:Publication {key: heldKey})`;
  return role === 'venues'
    ? expression`MATCH (${node})<-[:APPEARED_IN]-(p)`
    : expression`MATCH (${node})-[:AUTHORED]->(p)`;
}
