/** What a ranking on Spark found, in the words, tables and JSON of an ordinary run. */
import type { Reporter } from '../common/reporter.js';
import { noteText } from '../common/note.js';
import { listed } from '../common/wording.js';
import type { RankedKind, RankedNetwork } from '../graph/ranked-network.js';
import { UNNAMED } from '../options/common.js';
import { describeOptions } from '../options/describe.js';
import { isBare } from '../options/formats.js';
import { renderText, type TextLayout } from '../output/render.js';
import { describeReading } from '../output/summaries/load.js';
import type { Text } from '../output/table.js';
import { describeMethod, describeSizes, SETTLED, summarizeSettings } from '../rank/describe.js';
import { columnsOf, NEWER_COLUMNS, shownColumns } from '../results/columns.js';
import { describeSources, leftOutNote } from '../results/heading.js';
import type { ReportRow } from '../results/row-order.js';
import type { LeftOut } from '../results/rows.js';
import { nameOfPlace, placeOf } from './places.js';
import { resultFolder } from './rank-statements.js';
import type { SparkRanking, SparkRequest } from './run-on-spark.js';

export interface SparkResult {
  readonly document: object;
  readonly text: Text;
}

export function sparkReport(
  network: RankedNetwork,
  request: SparkRequest<object>,
  found: SparkRanking,
  layout: TextLayout,
  reporter: Reporter,
): SparkResult {
  const { counts, skipped, partial, roster, ranked } = found;
  const { settings, output } = request;
  const { out } = output;
  const kinds = network.kinds.filter((kind) => output.kinds.includes(kind));
  const plan = { network, name: UNNAMED, settings };
  const sizes = Object.fromEntries(
    network.kinds.map(({ plural }) => [plural, ranked[plural].listed + ranked[plural].unlisted]),
  );
  const ranking = { ...summarizeSettings(settings), sizes, description: describeMethod(plan) };
  const heading = `PageRank of ${describeSizes(plan, sizes)} from ${describeInput(request)}: ${ranking.description}.`;
  const leftOut = { disambiguationPages: output.kinds.reduce((sum, { plural }) => sum + ranked[plural].unlisted, 0) };
  const notes = notesOf(request, leftOut);
  const files = out === undefined ? undefined : kinds.map((kind) => nameOfPlace(resultFolder(placeOf(out), kind)));

  for (const line of describeReading('Read', network.schema, counts, found)) reporter.info(line);
  if (files) reporter.info(`Wrote every row to ${listed(files)}.`);

  const isOnSpark = (column: string): boolean => !NEWER_COLUMNS.includes(column);
  const sections = kinds.map((kind) => ({
    kind,
    columns: columnsOf(kind).filter(isOnSpark),
    shown: shownColumns(kind).filter(isOnSpark),
    rows: () => topRows(kind, found),
  }));
  const lists = Object.fromEntries(sections.map(({ kind, rows }) => [kind.plural, rows()]));
  async function* text(): AsyncGenerator<string> {
    if (isBare(layout.format) || !layout.header) for (const line of [heading, ...notes]) reporter.info(line);
    yield* renderText({ heading, notes, sections }, layout);
  }
  return {
    document: {
      load: { ...counts, skipped, partial, roster },
      rank: { ranking },
      report: { ranking, notes, leftOut, ...lists, files },
    },
    text: text(),
  };
}

function describeInput({ inputs, options }: SparkRequest<object>): string {
  const given = describeOptions({ ...options });
  return `${describeSources(inputs)}${given && ` (${given})`}`;
}

function notesOf({ settings }: SparkRequest<object>, { disambiguationPages }: LeftOut): string[] {
  return [
    settings.damping ** settings.iterations > SETTLED &&
      'The scores may not have settled: more iterations can move them.',
    disambiguationPages > 0 && noteText(leftOutNote(disambiguationPages)),
  ].filter((note) => note !== false);
}

async function* topRows(kind: RankedKind, { rows }: SparkRanking): AsyncGenerator<ReportRow> {
  let rank = 0;
  for (const { key, name, score, counts, disambiguation } of rows.filter((row) => row.kind === kind.plural)) {
    yield { rank: ++rank, key, name, score, ...counts, ...(kind.disambiguationLabel ? { disambiguation } : {}) };
  }
}
