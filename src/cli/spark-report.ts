/** What a ranking on Spark found, in the words, tables and JSON of an ordinary run. */
import { counted, listed } from '../common/wording.js';
import type { NodeKind, Schema } from '../graph/schema.js';
import { describeMethod, describeSizes, SETTLED } from '../rank/describe.js';
import { UNNAMED } from '../rank/settings.js';
import { columnsOf } from '../report/columns.js';
import { describeOptions, describeSources, leftOutNote } from '../report/heading.js';
import { isBare, renderText, type TextLayout } from '../report/render.js';
import type { Row } from '../report/rows.js';
import { nameOfPlace, placeOf } from '../spark/places.js';
import { resultFolder } from '../spark/rank-statements.js';
import type { SparkRanking, SparkRequest } from '../spark/run-on-spark.js';
import type { Context, Output } from './base-command.js';
import { describeCounts, describeSkipped } from './steps/load.js';

export function sparkReport(
  { terminal, json }: Context,
  schema: Schema,
  request: SparkRequest<object>,
  found: SparkRanking,
  layout: TextLayout,
): Output {
  const { counts, skipped, partial, roster, ranked } = found;
  const { kinds, out } = request.output;
  const { iterations, damping, venueLinks, weight, from = null, to = null } = request.settings;
  const plan = { schema, name: UNNAMED, settings: request.settings };
  const sizes = Object.fromEntries(
    schema.nodes.map(({ plural }) => [plural, ranked[plural].listed + ranked[plural].hidden]),
  );
  const ranking = { iterations, damping, venueLinks, weight, from, to, sizes, description: describeMethod(plan) };
  const heading = `PageRank of ${describeSizes(plan, sizes)} from ${describeInput(request)}: ${ranking.description}.`;
  const notes = notesOf(request, found);
  const files = out === undefined ? undefined : kinds.map((kind) => nameOfPlace(resultFolder(placeOf(out), kind)));

  const read =
    'revisions' in counts ? counted(counts.revisions, 'revision') : counted(counts.publications, 'publication');
  terminal.info(`Read ${read}: ${describeCounts(schema, counts)}.`);
  for (const line of describeSkipped(found)) terminal.info(line);
  if (files) terminal.info(`Wrote every row to ${listed(files)}.`);
  if (!json && (isBare(layout.format) || !layout.header)) for (const line of [heading, ...notes]) terminal.info(line);

  const sections = kinds.map((kind) => ({ kind, columns: columnsOf(kind), rows: () => rowsOf(kind, found) }));
  const lists = Object.fromEntries(sections.map(({ kind, rows }) => [kind.plural, rows()]));
  return {
    json: {
      load: { ...counts, skipped, partial, roster },
      rank: { ranking },
      report: { ranking, notes, ...lists, files },
    },
    text: renderText({ heading, notes, sections }, layout),
  };
}

function describeInput({ inputs, options }: SparkRequest<object>): string {
  const given = describeOptions({ ...options });
  return `${describeSources(inputs)}${given && ` (${given})`}`;
}

function notesOf({ settings, output }: SparkRequest<object>, { ranked }: SparkRanking): string[] {
  const hidden = output.kinds.reduce((sum, { plural }) => sum + ranked[plural].hidden, 0);
  return [
    settings.damping ** settings.iterations > SETTLED &&
      'The scores may not have settled: more iterations can move them.',
    hidden > 0 && leftOutNote(hidden),
  ].filter((note) => note !== false);
}

async function* rowsOf(kind: NodeKind, { rows }: SparkRanking): AsyncGenerator<Row> {
  let rank = 0;
  for (const { key, name, score, counts, disambiguation } of rows.filter((row) => row.kind === kind.plural)) {
    yield { rank: ++rank, key, name, score, ...counts, ...(kind.marker ? { disambiguation } : {}) };
  }
}
