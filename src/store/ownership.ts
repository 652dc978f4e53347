/**
 * Which labels, types and properties are ours. Everything else in a database is the user's, and is never removed.
 * A new name for bookkeeping starts with `dblp` or `Dblp`, so that it cannot be one that a user has chosen.
 */
import type { LinkKind, NodeKind } from '../graph/schema.js';
import { namesWhere } from '../options/option.js';
import { RANK_OPTIONS } from '../options/rank.js';
import { cypher, type Cypher } from './cypher.js';
import { DIGEST } from './digest.js';

/**
 * A node that left the input, but was kept for something that the user added, has the digest 0 and is not ranked.
 * It also gets the label `Departed`; but where the user has a label of that name, it gets this one instead.
 */
export const DEPARTED_FALLBACK = 'DblpDeparted';
export const DEPARTED = 'Departed';

/** A condition on the node `n`: it has the label `Departed`, and a load put it there. */
export function ourDepartedLabel(): Cypher {
  return cypher('load/our-departed-label');
}

/** On a departed author: who they were, as JSON. */
export const IDENTITY = 'dblpIdentity';

/** The number of a venue's research field, and of the field that has most of an author's papers. */
export const VENUE_FIELD = 'dblpField';
export const AUTHOR_FIELD = 'dblpMainField';

/** Whether a ranking's property holds scores, its own or those of a period. Only these have an index. */
export function isScoreProperty(name: string): boolean {
  return /^(?:pagerank|dblpPagerank\d+to\d+)(?:_\w+)?$/.test(name);
}

/** A kind of node that describes a load or a ranking. */
export interface RecordKind {
  readonly label: string;
  /** The property that names its data set. */
  readonly dataset: string;
  readonly properties: readonly string[];
}

export const DATASET_NODE: RecordKind = {
  label: 'DblpDataset',
  dataset: 'name',
  properties: [
    ...['name', 'schemaVersion', 'writtenBy', 'sources', 'options', 'counts', 'sample', 'finished', 'revision'],
    ...['loadedAt', 'dblpInputs', 'dblpEditedAt', 'dblpBatches', 'dblpNotStored', 'dblpFields', 'dblpVenueFields'],
  ],
};

export const RANKING_NODE: RecordKind = {
  label: 'DblpRanking',
  dataset: 'dataset',
  properties: [
    ...['dataset', 'name', 'properties', 'revision', 'finished', 'rankedAt', 'sizes', 'marked', 'remainder'],
    ...namesWhere(RANK_OPTIONS, ({ stored }) => stored),
    ...['dblpLargeVenues', 'dblpPeriods', 'dblpScope', 'dblpEngine'],
  ],
};

export const RECORDS: readonly RecordKind[] = [DATASET_NODE, RANKING_NODE];

/** The type of a link that left the input, but was kept for the user's properties on it. */
export function formerType(kind: LinkKind): string {
  return `FORMER_${kind.type}`;
}

/** Without `Departed`, which is ours on some nodes only. */
export function ourLabels(kind: NodeKind): string[] {
  return [kind.label, DEPARTED_FALLBACK, ...(kind.disambiguationLabel === undefined ? [] : [kind.disambiguationLabel])];
}

/** `ranked` names the properties of the stored rankings. */
export function ourProperties(kind: NodeKind, ranked: readonly string[]): string[] {
  return [...kind.properties, DIGEST, IDENTITY, VENUE_FIELD, AUTHOR_FIELD, ...ranked];
}
