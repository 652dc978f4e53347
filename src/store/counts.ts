/** Counts the stored nodes and links, and checks them against what a load wrote. */
import { DatabaseError, UsageError } from '../common/errors.js';
import { counted, formatCount } from '../common/wording.js';
import { isOptionalKind } from '../graph/schema-variants.js';
import { targetOf, type LinkKind, type NodeKind, type Schema } from '../graph/schema.js';
import { cypher, expression, type Cypher, type Slots } from './cypher.js';
import type { Database, Parameters } from './database.js';

type Counts = Readonly<Record<string, number>>;

export function linkSlots(kind: LinkKind): Slots {
  return { from: kind.from.label, type: kind.type, to: kind.to.label };
}

/** The slots of a pattern that goes from a link's owner, along the link `r`, to its target. */
export function ownedLinkSlots(kind: LinkKind): Slots {
  const link = expression`[r:${kind.type}]`;
  return {
    arrow: kind.ownedBy === 'to' ? expression`<-${link}-` : expression`-${link}->`,
    target: targetOf(kind).label,
  };
}

/** The labels between which a misplaced link would change a score. */
export function rankedLabels(schema: Schema): string[] {
  return schema.nodes.filter((kind) => !isOptionalKind(schema, kind)).map(({ label }) => label);
}

export async function countOf(database: Database, query: Cypher, parameters?: Parameters): Promise<number> {
  return (await database.read<{ count: number }>(query, parameters))[0].count;
}

export function countNodes(database: Database, { label }: NodeKind): Promise<number> {
  return countOf(database, cypher('dataset/count-nodes', { label }), { label });
}

/** True if the store's counters show that every link of this type joins the right kinds of node. */
export async function linksAreAllPlaced(database: Database, kind: LinkKind): Promise<boolean> {
  return (await countIfAllPlaced(database, kind)) !== undefined;
}

async function countIfAllPlaced(database: Database, kind: LinkKind): Promise<number | undefined> {
  const [{ total, starting, ending }] = await database.read<Counts>(
    cypher('dataset/count-links-by-end', linkSlots(kind)),
  );
  return total === starting && total === ending ? total : undefined;
}

/** Links of this type to or from the user's own nodes are neither placed nor misplaced. */
async function countLinks(
  database: Database,
  schema: Schema,
  kind: LinkKind,
): Promise<{ placed: number; misplaced: number }> {
  const all = await countIfAllPlaced(database, kind);
  if (all !== undefined) return { placed: all, misplaced: 0 };
  const misplaced = cypher('dataset/misplaced-links', {
    ...linkSlots(kind),
    then: expression`RETURN count(r) AS count`,
  });
  return {
    placed: await countOf(database, cypher('dataset/count-links', linkSlots(kind))),
    misplaced: isOptionalKind(schema, kind) ? 0 : await countOf(database, misplaced, { labels: rankedLabels(schema) }),
  };
}

/** How the stored graph differs in size from `expected`: one phrase for each kind that does. */
export async function countMismatches(database: Database, schema: Schema, expected: Counts): Promise<string[]> {
  const found: [name: string, count: number, wanted: number][] = [];
  for (const kind of schema.nodes) found.push([kind.plural, await countNodes(database, kind), expected[kind.plural]]);
  for (const kind of schema.links) {
    const { placed, misplaced } = await countLinks(database, schema, kind);
    found.push([`${kind.type} relationships`, placed, expected[kind.plural]]);
    found.push([`${kind.type} relationships between the wrong kinds of node`, misplaced, 0]);
  }
  return found
    .filter(([, count, wanted]) => count !== wanted)
    .map(([name, count, wanted]) => `${formatCount(count)} ${name} instead of ${formatCount(wanted)}`);
}

export async function verifyCounts(database: Database, schema: Schema, expected: Counts): Promise<void> {
  const wrong = await countMismatches(database, schema, expected);
  if (wrong.length === 0) return;
  throw new DatabaseError(
    `After the load the database holds ${wrong.join(', ')}. Something else may be writing to it; run the same command again.`,
  );
}

/** A load removes what its inputs do not hold, so it must never meet somebody else's nodes under our labels. */
export async function refuseForeignNodes(database: Database, schema: Schema): Promise<void> {
  for (const { label } of schema.nodes) {
    const count = await countOf(database, cypher('dataset/count-foreign', { label }));
    if (count === 0) continue;
    throw new DatabaseError(
      `The database at ${database.where.uri} holds ${counted(count, `${label} node`)} that dblp did not write, and was left as it is. ` +
        `Use another database (NEO4J_DATABASE, NEO4J_URI or DBLP_HOME), or give them another label: ` +
        `MATCH (n:${label}) WHERE n.dblpDigest IS NULL finds them.`,
    );
  }
}

/** For the jobs that compute from the whole graph. */
export async function refuseEditedGraph(
  database: Database,
  schema: Schema,
  counts: Readonly<Record<string, number>>,
): Promise<void> {
  const edits = await countMismatches(database, schema, counts);
  if (edits.length === 0) return;
  throw new UsageError(
    `The graph has been edited since it was loaded: it holds ${edits.join(', ')}. Run "${schema.command} load" on its inputs again to repair it.`,
  );
}
