/**
 * Moves additions from a departed node to its successor, and from a former link to the link that replaces it.
 * All that one node or link gives away moves in one transaction, and a value that would replace another stays behind.
 */
import { codeOf, messageOf } from '../../common/errors.js';
import { inStep, type Reporter, type Step } from '../../common/reporter.js';
import { withKey } from '../../common/wording.js';
import type { LinkKind, NodeKind, Schema } from '../../graph/schema.js';
import { groupedBy } from '../../names/members.js';
import { BATCH, slicesOf } from '../bolt/batches.js';
import { countOf } from '../counts.js';
import { cypher, expression, isIdentifier, type Cypher } from '../cypher.js';
import type { Database, Statement } from '../database.js';
import { formerType, ourDepartedLabel, ourLabels, ourProperties } from '../ownership.js';
import { doubtWarning, leftBehindWarning, warnOfEach, warnOfKeptLinks } from './messages.js';
import type { Succession } from './successors.js';
import type { Moved } from './types.js';

/** Two nodes or two links by their ids, and the names of what the first has to give. */
interface Move extends Record<'labels' | 'properties' | 'types', readonly string[]> {
  readonly from: string;
  readonly to: string;
}

const MOVES_AT_ONCE = 500;
/** A constraint of the user's; or an unusual name, on a server that cannot take it as a parameter. */
const REFUSED = /ConstraintValidationFailed$|SyntaxError$/;

/** Our links of the departed nodes are gone by now. Warns of each person whose additions did not all move. */
export async function moveToSuccessors(
  database: Database,
  kind: NodeKind,
  successions: readonly Succession[],
  ranked: readonly string[],
  reporter: Reporter,
): Promise<Moved[]> {
  const query = cypher('additions/node-moves', {
    label: kind.label,
    key: kind.key,
    ourDepartedLabel: ourDepartedLabel(),
  });
  const ours = { ours: ourProperties(kind, ranked), labels: ourLabels(kind) };
  const certain = successions.filter(({ successor }) => successor);
  const moved: Moved[] = [];
  const warnings: string[] = [];
  const moveBatch = async (batch: readonly Succession[]): Promise<void> => {
    const pairs = batch.map(({ person, successor }) => [person.key, successor!.key]);
    const read = async (): Promise<Map<string, Move>> =>
      new Map((await database.read<Move & { key: string }>(query, { ...ours, pairs })).map((one) => [one.key, one]));
    const before = await read();
    const refusals = await applyMoves(database, 'nodes', [...before.values()]);
    const after = await read();
    for (const { person, successor } of batch) {
      const [had, has] = [before.get(person.key), after.get(person.key)];
      if (had === undefined || has === undefined || sizeOf(had) === 0) continue;
      const [from, to] = [person, successor!].map(({ key, name }) => ({ key, name }));
      const left = { properties: has.properties, refusal: refusals.get(has.from) };
      if (left.refusal === undefined && sizeOf(has) < sizeOf(had)) moved.push({ from, to });
      if (sizeOf(has) > 0)
        warnings.push(leftBehindWarning(`${withKey(from)} is now ${withKey(to)}`, 'the departed node', left));
    }
  };
  const moveAll = async (step: Step): Promise<void> => {
    let done = 0;
    for (const batch of slicesOf(certain, MOVES_AT_ONCE)) {
      await moveBatch(batch);
      step.update((done += batch.length));
    }
  };
  if (certain.length > 0)
    await inStep(reporter, 'Moving your additions', moveAll, { total: certain.length, unit: kind.plural });
  const doubts = successions.filter(({ candidates }) => candidates.length > 0).map(doubtWarning);
  warnOfEach([...warnings, ...doubts], reporter);
  return moved;
}

/**
 * Gives the properties of former links back to those that the data holds again, also between successors.
 * Of the `retired` links that this load kept, it warns of those that are left, and returns their number.
 */
export async function restoreLinks(
  database: Database,
  schema: Schema,
  retired: number,
  reporter: Reporter,
): Promise<number> {
  const warnings: string[] = [];
  let remaining = 0;
  for (const kind of schema.links) {
    const [former, ours] = [formerType(kind), kind.properties];
    const count = await countOf(database, cypher('additions/count-type', { type: former }));
    if (count === 0) continue;
    const slots = { former, arrow: arrowOf(kind), fromName: kind.from.name, toName: kind.to.name };
    const read = (): Promise<(Move & { ends: string[] })[]> =>
      database.read(cypher('additions/link-moves', slots), { ours });
    const moves = await read();
    const refusals = new Map<string, string>();
    for (const batch of slicesOf(moves, MOVES_AT_ONCE)) {
      for (const [id, refusal] of await applyMoves(database, 'links', batch)) refusals.set(id, refusal);
      await database.write(cypher('additions/remove-emptied-links'), { ids: batch.map(({ from }) => from), ours });
    }
    for (const { from, properties, ends } of moves.length > 0 ? await read() : []) {
      const link = `The data holds a ${kind.type} link between ${ends.join(' and ')} again`;
      warnings.push(leftBehindWarning(link, `a ${former} link`, { properties, refusal: refusals.get(from) }));
    }
    remaining += count - moves.length;
  }
  const kept = Math.min(retired, remaining);
  warnOfEach(warnings, reporter);
  warnOfKeptLinks(schema, kept, reporter);
  return kept;
}

/** The link `r` of this kind, as it stands between its two nodes in a pattern. */
export function arrowOf({ type, undirected }: LinkKind): Cypher {
  return undirected ? expression`-[r:${type}]-` : expression`-[r:${type}]->`;
}

/** Returns why Neo4j refused some of them, by the id of the node or link that keeps its additions. */
async function applyMoves(
  database: Database,
  of: 'nodes' | 'links',
  moves: readonly Move[],
): Promise<Map<string, string>> {
  // A large transaction can exhaust the server's heap.
  if (moves.length === 1 || moves.reduce((sum, move) => sum + sizeOf(move), 0) <= BATCH) {
    try {
      await database.writeTogether(statementsFor(of, moves));
      return new Map();
    } catch (error) {
      if (!REFUSED.test(codeOf(error))) throw error;
      if (moves.length === 1) return new Map([[moves[0].from, messageOf(error).split('\n')[0]]]);
    }
  }
  const refusals: [string, string][] = [];
  for (const half of slicesOf(moves, Math.ceil(moves.length / 2)))
    refusals.push(...(await applyMoves(database, of, half)));
  return new Map(refusals);
}

/** A plain name stands in the query, as every Neo4j allows. Any other stays a parameter, which needs Neo4j 5.26. */
function statementsFor(of: 'nodes' | 'links', moves: readonly Move[]): Statement[] {
  const forEach = (part: 'labels' | 'properties' | 'types', queryFor: (name: string) => Cypher): Statement[] => {
    const all = moves.flatMap((move) => [...new Set(move[part])].map((name) => ({ name, move })));
    return Array.from(
      groupedBy(all, ({ name }) => name),
      ([name, named]) => ({
        query: queryFor(name),
        parameters: { name, moves: named.map(({ move: { from, to } }) => ({ from, to })) },
      }),
    );
  };
  const token = (name: string): Cypher => (isIdentifier(name) ? expression`${name}` : expression`$($name)`);
  const property = (name: string): Cypher => (isIdentifier(name) ? expression`.${name}` : expression`[$name]`);
  const [a, b] = ['a', 'b'].map((one) => (of === 'nodes' ? expression`(${one})` : expression`()-[${one}]->()`));
  const directions = [
    { tail: expression`-`, head: expression`->` },
    { tail: expression`<-`, head: expression`-` },
  ];
  return [
    ...forEach('properties', (name) => cypher('additions/move-property', { a, b, property: property(name) })),
    ...forEach('labels', (name) => cypher('additions/move-label', { label: token(name) })),
    ...directions.flatMap((arrow) =>
      forEach('types', (name) => cypher('additions/move-links', { ...arrow, type: token(name) })),
    ),
  ];
}

function sizeOf({ labels, properties, types }: Move): number {
  return labels.length + properties.length + types.length;
}
