/** From what a user typed to a stored node, for `explain`, `--around` and the shipped queries. */
import { UsageError } from '../../common/errors.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import {
  lookUpNode,
  lookUpNodes,
  type FoundNode,
  type NodeCandidates,
  type NodeLookup,
} from '../../names/find-node.js';
import { findTitles, type TitledNode, type Titles } from '../../names/find-titles.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { findStoredAuthors, type StoredMember } from './stored-directory.js';

export { describeNodes, NameError } from '../../names/find-node.js';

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

function storedLookup(database: Database): NodeLookup {
  return {
    people: (kind, text, scan) => findStoredAuthors(database, kind, text, scan),
    titles: (kind, text, scan) => findStoredTitles(database, kind, text, scan),
  };
}

/** `lookUpNodes` in the stored graph. */
export function nodesNamed(database: Database, kinds: readonly RankedKind[], text: string): Promise<NodeCandidates> {
  return lookUpNodes(storedLookup(database), kinds, text);
}

/**
 * The one node of these kinds that a text names. With a roster, the names that it shows count too, and an author
 * stands for the member that they are part of.
 */
export async function findNode(
  database: Database,
  {
    network,
    roster,
  }: {
    readonly network: RankedNetwork;
    readonly roster?: {
      readonly members: readonly Pick<StoredMember, 'key' | 'name' | 'keys'>[];
    };
  },
  kinds: readonly RankedKind[],
  text: string,
): Promise<FoundNode> {
  const { subjects } = network;
  const shown = kinds.includes(subjects) ? roster?.members.filter(({ name }) => name === text) : undefined;
  if (shown?.length === 1) return { kind: subjects, key: shown[0].key, name: text };

  const { kind, key, name } = await lookUpNode(storedLookup(database), kinds, text);
  if (roster === undefined || kind !== subjects) return { kind, key, name };
  const member = roster.members.find(({ keys }) => keys.includes(key));
  if (member === undefined)
    throw new UsageError(`${name} is not among the people of this ranking's roster. Name somebody who is.`);
  return { kind, key: member.key, name: member.name };
}
