/** What a load says when it is done. */
import { counted, formatCount, listed } from '../../common/wording.js';
import type { Schema } from '../../graph/schema.js';

type CountsByName = Readonly<Record<string, number>>;

interface Written {
  readonly route: 'bolt' | 'import' | 'none';
  readonly changes: Readonly<Record<'added' | 'changed' | 'removed', number>>;
  readonly rankingsKept?: boolean;
}

const SKIP_REASONS: Readonly<Record<string, string>> = {
  repeated: 'with a repeated key',
  noAuthors: 'with no author or editor',
  noVenue: 'with no venue',
  tooManyAuthors: 'over --max-authors',
  informal: 'informal or withdrawn',
  offTopic: 'off the topic',
  otherVenue: 'of other venues',
  preprintTwins: 'with a published twin',
};

/** `120 publications`. */
export function describeRecords({ records }: Schema, counts: CountsByName): string {
  return counted(counts[records.plural], records.singular, records.plural);
}

export function describeGraphSize({ nodes, links }: Schema, counts: CountsByName): string {
  return listed([
    ...nodes.map(({ singular, plural }) => counted(counts[plural], singular, plural)),
    ...links.map(({ type, plural }) => counted(counts[plural], `${type} link`)),
  ]);
}

/** What was read, and what was skipped. */
export function describeReading(
  verb: 'Loaded' | 'Read',
  schema: Schema,
  counts: CountsByName,
  summary: object,
): string[] {
  const skipped = ('skipped' in summary ? (summary.skipped ?? {}) : {}) as CountsByName;
  const reasons = Object.entries(skipped).flatMap(([reason, count]) =>
    count > 0 ? [`${formatCount(count)} ${SKIP_REASONS[reason]}`] : [],
  );
  return [
    `${verb} ${describeRecords(schema, counts)}: ${describeGraphSize(schema, counts)}.`,
    ...(reasons.length === 0 ? [] : [`Skipped ${listed(reasons)}.`]),
  ];
}

export function describeWriting({ route, changes, rankingsKept }: Written): string {
  if (route === 'none') return 'The database already held this graph, so nothing was written and its rankings stand.';
  const { added, changed, removed } = changes;
  const how = route === 'bolt' ? 'over Bolt' : 'by bulk import';
  return `Written ${how}: ${counted(added, 'node')} added, ${formatCount(changed)} changed, ${formatCount(removed)} removed.${rankingsKept ? ' No score depends on that, so the rankings stand.' : ''}`;
}
