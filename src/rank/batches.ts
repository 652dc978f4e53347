/**
 * Neo4j keeps a transaction's changes and results on the heap until it commits. So every step that visits all nodes
 * works in a few small transactions at a time, and takes the same memory on any graph and with any number of cores.
 */
import { inStep, type Reporter } from '../common/reporter.js';
import { cypher, expression, joined, type Cypher } from '../store/cypher.js';
import type { Database, Parameters } from '../store/database.js';
import { hasConcurrentTransactions } from '../store/server-check.js';
import type { Gds } from './gds.js';

const TRANSACTIONS_AT_ONCE = 4;
const NODES_IN_A_WRITE = 2000;
/** Measured with the four properties of a window. */
const BYTES_PER_WRITTEN_NODE = 5000;

/** The most heap that writing or removing scores takes. */
export const WRITING_BYTES: number = TRANSACTIONS_AT_ONCE * NODES_IN_A_WRITE * BYTES_PER_WRITTEN_NODE;

/** The clause that follows a subquery. */
export async function inBatches(database: Database, rows: number = NODES_IN_A_WRITE): Promise<Cypher> {
  return (await hasConcurrentTransactions(database))
    ? expression`IN ${TRANSACTIONS_AT_ONCE} CONCURRENT TRANSACTIONS OF ${rows} ROWS`
    : expression`IN TRANSACTIONS OF ${rows} ROWS`;
}

/** One pass over the projected nodes of a label, or of `*`. */
export interface NodeWrite {
  readonly step: string;
  readonly label: string;
  /** It is read from the projection as `streamed`, unless `parameters.streamed` names another. */
  readonly property: string;
  /** What to store in it, if not `streamed` itself. */
  readonly value?: Cypher;
  /** More projected properties, to be stored as they are. */
  readonly others?: readonly string[];
  readonly parameters?: Parameters;
}

/** Copies properties from the projection to the stored nodes. */
export async function writeProperties(gds: Gds, write: NodeWrite, reporter: Reporter): Promise<void> {
  const { step, label, property, value = expression`streamed`, others = [], parameters } = write;
  const assignments = joined([
    expression`n.${property} = ${value}`,
    ...others.map((name, at) => expression`n.${name} = gds.util.nodeProperty($graph, nodeId, $others[${at}])`),
  ]);
  const query = cypher('rank/write-properties', { assignments, inBatches: await inBatches(gds.database) });
  await inStep(reporter, step, () => gds.call(query, { streamed: property, label, others, ...parameters }));
}
