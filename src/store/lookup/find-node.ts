/** From what a user typed to a stored node, for `explain`, `papers`, `--around` and the shipped queries. */
import type { Reporter } from '../../common/reporter.js';
import { tidy } from '../../common/tidy.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import {
  describeNodes,
  isPeople,
  lookUpNodes,
  NameError,
  onlyFit,
  othersNamed,
  warnOfSharedName,
  type FoundNode,
  type NodeCandidates,
  type NodeLookup,
} from '../../names/find-node.js';
import { findTitles, type TitledNode, type Titles } from '../../names/find-titles.js';
import { byPapers } from '../../names/people-finder.js';
import { describeSharer, type NameSharer } from '../../names/shared-names.js';
import { listSome } from '../../names/tell-outcomes.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { findStoredAuthors, storedPeopleWithWords, type StoredMember } from './stored-directory.js';
import { StoredPeople } from './stored-people.js';

const MOST_TITLES_WITH_PART = 2000;

/** Looks among the stored nodes that are no people and have no aliases: venues, and Wikipedia's articles. */
function findStoredTitles(
  database: Database,
  kind: RankedKind,
  typed: string,
  scan: boolean = true,
): ReturnType<typeof findTitles> {
  const slots = { label: kind.label, key: kind.key, name: kind.name, size: kind.counts[0] };
  const titles: Titles = {
    withKeyOrName: (text) => database.read<TitledNode>(cypher('titles/by-key-or-name', slots), { text }),
    withPart: (parts) =>
      database.read<TitledNode>(cypher('titles/by-part', slots), { ...parts, limit: MOST_TITLES_WITH_PART }),
  };
  return findTitles(titles, kind, typed, scan);
}

export function storedLookup(database: Database): NodeLookup {
  return {
    people: (kind, text, scan) => findStoredAuthors(database, kind, text, scan),
    peopleWithWords: (kind, name) => storedPeopleWithWords(database, kind, name),
    titles: (kind, text, scan) => findStoredTitles(database, kind, text, scan),
  };
}

export type Member = Pick<StoredMember, 'key' | 'name' | 'keys'>;

/** `lookUpNodes` in the stored graph. A name by which `members` are shown means them, whoever else has it. */
export async function nodesNamed(
  database: Database,
  kinds: readonly RankedKind[],
  text: string,
  members: readonly Member[] = [],
): Promise<NodeCandidates> {
  const kind = kinds.find(isPeople);
  const shown = members.filter(({ name }) => name === tidy(text)).map(({ key }) => key);
  if (kind && shown.length > 0) {
    const people = new StoredPeople(database);
    await people.addExact(shown, []);
    const exact = people.all.sort(byPapers).map((person) => ({ ...person, kind }));
    if (exact.length > 0) return { exact, near: [] };
  }
  return lookUpNodes(storedLookup(database), kinds, text);
}

interface NodeScope {
  readonly roster?: { readonly members: readonly Member[] };
  /** Whether a person who is not on the roster will do. */
  readonly allowsOthers?: boolean;
}

export interface StoredNode extends FoundNode {
  /** Its own key, and those of the authors whom the roster joins with it. */
  readonly keys: readonly string[];
  /** The others in the graph who share the name, on the roster or not. */
  readonly sameName: readonly NameSharer[];
}

/**
 * The one node of these kinds that a text names, with a warning if others may be meant. With a roster, an author stands
 * for the member that they are part of.
 */
export async function findNode(
  database: Database,
  { roster, allowsOthers }: NodeScope,
  kinds: readonly RankedKind[],
  text: string,
  reporter: Reporter,
): Promise<StoredNode> {
  const node = onlyFit(text, (await nodesNamed(database, kinds, text, roster?.members)).exact);
  const members = isPeople(node.kind) ? roster?.members : undefined;
  const member = members?.find(({ keys }) => keys.includes(node.key));
  const { key, name, keys } = member ?? { ...node, keys: [node.key] };
  const sameName = (await othersNamed(storedLookup(database), text, node)).filter((one) => !keys.includes(one.key));
  const allowed = members && !allowsOthers ? new Set(members.flatMap((one) => one.keys)) : undefined;
  const choices = sameName.filter((one) => allowed?.has(one.key) ?? true);
  if (allowed && !member) {
    throw new NameError(
      `${describeNodes([node])} is not among the people of this ranking's roster. ` +
        (choices.length > 0 ? `Did you mean ${listSome(choices.map(describeSharer), 'or')}?` : 'Name somebody who is.'),
      choices.map((person) => ({ ...person, kind: node.kind })),
    );
  }
  warnOfSharedName(text, node, choices, reporter);
  return { kind: node.kind, key, name, keys, sameName };
}
