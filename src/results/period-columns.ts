/** A report's periods: in each row as the list `periods` for scripts, or as columns such as `rank_2010_2014` for tables. */
import { UsageError } from '../common/errors.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { listed } from '../common/wording.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { periodName, type Period } from '../options/periods.js';
import { periodFigureOf, PERIOD_FIGURES, type PeriodFigure } from './column-table.js';
import { MOST_LOOKED_UP } from './compare.js';
import { hasPapersByPeriod, periodFinder, type PeriodPlace } from './periods.js';
import type { RowSearch } from './reader.js';
import type { Report, Section } from './report.js';
import type { ReportRow } from './row-order.js';

interface PeriodColumn {
  readonly name: string;
  readonly figure: PeriodFigure;
  /** The position of its period. */
  readonly at: number;
}

/** About what the other columns of a table take. */
const WIDTH_OF_OTHERS = 60;

function periodColumns(kind: RankedKind, periods: readonly Period[]): PeriodColumn[] {
  const figures = PERIOD_FIGURES.filter((figure) => figure !== 'papers' || hasPapersByPeriod(kind));
  return periods.flatMap((period, at) =>
    figures.map((figure) => ({ name: `${figure}_${periodName(period).replace('-', '_')}`, figure, at })),
  );
}

/** Refuses a chosen column that is named like one of a period, but is none of these periods. */
export function checkPeriodColumns(
  kinds: readonly RankedKind[],
  chosen: readonly string[] = [],
  periods: readonly Period[] = [],
): void {
  const known = [...new Set(kinds.flatMap((kind) => periodColumns(kind, periods)).map(({ name }) => name))];
  const unknown = chosen.find((name) => periodFigureOf(name) && !known.includes(name));
  if (unknown === undefined) return;
  throw new UsageError(
    known.length === 0
      ? `There is no column "${unknown}" in a ranking that was made without --periods.`
      : `There is no column "${unknown}". The periods of this ranking have ${listed(known)}.`,
  );
}

/** For JSON. */
export function withPeriodLists(report: Report, search: RowSearch, reporter: Reporter): Report {
  if (report.open.periods === undefined) return report;
  const sections = report.sections.map((section) => ({
    ...section,
    rows: () => extended(report, section, search, reporter, (periods) => ({ periods })),
  }));
  return { ...report, sections };
}

/** For tables. On a terminal of a `width` that has no room for all, only the ranks are shown by default. */
export function withPeriodColumns(report: Report, search: RowSearch, reporter: Reporter, width?: number): Report {
  const { periods } = report.open.ranking;
  if (periods === undefined) return report;
  const namesOf = (columns: readonly PeriodColumn[]): string[] => columns.map(({ name }) => name);
  const widest = namesOf(periodColumns(report.sections[0].kind, periods));
  const isNarrow = width !== undefined && WIDTH_OF_OTHERS + widest.join('  ').length > width;
  const sections = report.sections.map((section) => {
    const columns = periodColumns(section.kind, periods);
    const cellsOf = (places: readonly PeriodPlace[]): object =>
      Object.fromEntries(columns.map(({ name, figure, at }) => [name, places[at][figure]]));
    return {
      ...section,
      columns: [...section.columns, ...namesOf(columns)],
      shown: [...section.shown, ...namesOf(columns.filter(({ figure }) => !isNarrow || figure === 'rank'))],
      rows: () => extended(report, section, search, reporter, cellsOf),
    };
  });
  const fact = 'This terminal has room only for the rank in each period.';
  const advice = `For more, use --format csv, or --columns with names such as ${widest[1]}.`;
  return { ...report, sections, notes: isNarrow ? [...report.notes, { fact, advice }] : report.notes };
}

/** The first rows tell whether few are listed, and so whether they are looked up or each period is read whole. */
async function* extended(
  { open, field }: Report,
  { kind, rows }: Section,
  search: RowSearch,
  reporter: Reporter,
  more: (places: PeriodPlace[]) => object,
): AsyncGenerator<ReportRow> {
  const first: ReportRow[] = [];
  const findAll = (): ReturnType<typeof periodFinder> => {
    const keys = first.map(({ key }) => key);
    return inStep(reporter, `Finding the ${kind.plural} in each period`, () =>
      periodFinder(open, kind, keys, { ...search, field }),
    );
  };
  let find: ((key: string) => PeriodPlace[]) | undefined;
  const filled = (row: ReportRow): ReportRow => ({ ...row, ...more(find!(row.key)) });
  for await (const row of rows()) {
    if (find) yield filled(row);
    else if (first.push(row) > MOST_LOOKED_UP) {
      find = await findAll();
      yield* first.splice(0).map(filled);
    }
  }
  find ??= await findAll();
  yield* first.map(filled);
}
