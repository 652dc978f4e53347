/** The one way from what a user typed to a node, in the database or in memory. */
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { counted, listed, quoted } from '../common/wording.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { isPid } from './cells.js';
import type { TitledNode } from './find-titles.js';
import type { ListedPerson } from './listed-directory.js';
import { plainText } from './people-finder.js';
import { doubtAbout, sharersOf, type NameSharer } from './shared-names.js';
import type { Person } from './types.js';

export interface FoundNode {
  readonly kind: RankedKind;
  readonly key: string;
  readonly name: string;
}

export interface NodeCandidate extends FoundNode {
  /** Articles have none. */
  readonly papers?: number;
  readonly disambiguation?: boolean;
  readonly affiliation?: string;
  readonly orcid?: string;
}

/** A name that fits no node, or several. */
export class NameError extends UsageError {
  constructor(
    message: string,
    readonly candidates: readonly NodeCandidate[],
  ) {
    super(message);
  }

  override get details(): object {
    return { candidates: this.candidates.map(({ kind, key, name }) => ({ kind: kind.singular, key, name })) };
  }
}

export interface NodeCandidates {
  readonly exact: NodeCandidate[];
  readonly near: NodeCandidate[];
}

/** Where the nodes are kept. Without `scan`, it may leave out what is slow to find. */
export interface NodeLookup {
  people(kind: RankedKind, text: string, scan: boolean): Promise<{ exact: Person[]; near: Person[] }>;
  /** At least everyone who shares this name. */
  peopleWithWords(kind: RankedKind, name: string): Promise<ListedPerson[]>;
  titles(kind: RankedKind, text: string, scan: boolean): Promise<{ exact: TitledNode[]; near: TitledNode[] }>;
}

export function isPeople(kind: RankedKind): boolean {
  return kind.properties.includes('aliases');
}

async function candidatesOfKind(
  lookup: NodeLookup,
  kind: RankedKind,
  text: string,
  scan: boolean,
): Promise<NodeCandidates> {
  if (isPeople(kind)) {
    const { exact, near } = await lookup.people(kind, text, scan);
    return { exact: exact.map((person) => ({ ...person, kind })), near: near.map((person) => ({ ...person, kind })) };
  }
  const found = await lookup.titles(kind, text, scan);
  const [exact, near] = [found.exact, found.near].map((nodes) =>
    nodes.map(({ key, name, size }) => ({ kind, key, name, ...(kind.counts[0] === 'papers' ? { papers: size } : {}) })),
  );
  return { exact, near };
}

/**
 * The nodes of these kinds with exactly this key, name or alias, and the namesakes of any disambiguation page among
 * them. It is an error if there is none.
 */
export async function lookUpNodes(
  lookup: NodeLookup,
  kinds: readonly RankedKind[],
  text: string,
): Promise<NodeCandidates> {
  let near: NodeCandidate[] = [];
  // The search for aliases and near names reads every node, so it is spared when an index has the answer.
  for (const scan of [false, true]) {
    const found = await Promise.all(kinds.map((kind) => candidatesOfKind(lookup, kind, text, scan)));
    const exact = found.flatMap((one) => one.exact);
    near = found.flatMap((one) => one.near);
    if (exact.length > 0) return { exact, near };
  }
  const advice = near.length > 0 ? `Did you mean ${describeNodes(near)}?` : 'Check the spelling.';
  const singulars = kinds.map(({ singular }) => singular);
  throw new NameError(`There is no ${listed(singulars, 'or')} ${quoted(text)}. ${advice}`, near);
}

/** It is an error if a text fits several nodes, unless it is the key of one of these people, who has no other to go by. */
export function onlyFit(text: string, exact: readonly NodeCandidate[]): NodeCandidate {
  const keyed = exact.every(({ kind }) => isPeople(kind)) ? exact.find(({ key }) => key === text) : undefined;
  if (exact.length > 1 && !keyed)
    throw new NameError(`${quoted(text)} could be ${describeNodes(exact)}. Give the key or the kind.`, exact);
  return keyed ?? exact[0];
}

/** The others who share the name by which a person was found. After a pid, that is the person's own name. */
export async function othersNamed(lookup: NodeLookup, typed: string, node: NodeCandidate): Promise<NameSharer[]> {
  if (!isPeople(node.kind)) return [];
  const name = isPid(plainText(typed)) && plainText(typed) === node.key ? node.name : plainText(typed);
  return sharersOf(name, await lookup.peopleWithWords(node.kind, name)).filter(({ key }) => key !== node.key);
}

/** Warns if a text may have been meant for one of the others, or has found a disambiguation page. */
export function warnOfSharedName(
  typed: string,
  { papers = 0, disambiguation = false, ...node }: NodeCandidate,
  others: readonly NameSharer[],
  reporter: Reporter,
): void {
  const doubt = doubtAbout(plainText(typed), { ...node, papers, disambiguation }, others);
  if (doubt) reporter.warn(doubt);
}

/** The one node that a text names. */
export async function lookUpNode(
  lookup: NodeLookup,
  kinds: readonly RankedKind[],
  text: string,
  reporter: Reporter,
): Promise<FoundNode> {
  const node = onlyFit(text, (await lookUpNodes(lookup, kinds, text)).exact);
  warnOfSharedName(text, node, await othersNamed(lookup, text, node), reporter);
  return node;
}

export function describeNodes(candidates: readonly NodeCandidate[]): string {
  const described = candidates.map(({ kind, key, name, papers, disambiguation, affiliation, orcid }) => {
    const facts = [
      papers !== undefined && `${disambiguation ? 'disambiguation page' : kind.singular}, ${counted(papers, 'paper')}`,
      key !== name && `key ${key}`,
      affiliation,
      orcid && `ORCID ${orcid}`,
    ].filter(Boolean);
    return facts.length > 0 ? `${name} (${facts.join(', ')})` : name;
  });
  return listed(described, 'or');
}
