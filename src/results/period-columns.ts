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

type Keyed = Pick<ReportRow, 'key'>;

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
  const sections = report.sections.map((section) =>
    extendedSection(report, section, search, reporter, (periods) => ({ periods })),
  );
  return { ...report, sections };
}

/** For tables. On a terminal of a `width` that has no room for all, their ranks take the room of the counts. */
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
      ...extendedSection(report, section, search, reporter, cellsOf),
      columns: [...section.columns, ...namesOf(columns)],
      shown: [
        ...section.shown.filter((name) => !isNarrow || !section.kind.counts.includes(name)),
        ...namesOf(columns.filter(({ figure }) => !isNarrow || figure === 'rank')),
      ],
    };
  });
  const fact = 'This terminal has room for the rank in each period, but not for their scores or any counts.';
  const advice = `For more, use --format csv, or --columns with names such as ${widest[1]}.`;
  return { ...report, sections, notes: isNarrow ? [...report.notes, { fact, advice }] : report.notes };
}

function extendedSection(
  { open, field }: Report,
  section: Section,
  search: RowSearch,
  reporter: Reporter,
  cellsOf: (places: PeriodPlace[]) => object,
): Section {
  const { kind, rows, leavers } = section;
  async function finderFor(some: readonly Keyed[]): Promise<<Row extends Keyed>(row: Row) => Row> {
    const keys = some.map(({ key }) => key);
    const find = await inStep(reporter, `Finding the ${kind.plural} in each period`, () =>
      periodFinder(open, kind, keys, { ...search, field }),
    );
    return (row) => ({ ...row, ...cellsOf(find(row.key)) });
  }
  /** The first rows tell whether they are few enough to be looked up. Otherwise each period is read whole. */
  async function* extended<Row extends Keyed>(all: AsyncIterable<Row>): AsyncGenerator<Row> {
    const first: Row[] = [];
    let filled: ((row: Row) => Row) | undefined;
    for await (const row of all) {
      if (filled) yield filled(row);
      else if (first.push(row) > MOST_LOOKED_UP) {
        filled = await finderFor(first);
        yield* first.splice(0).map(filled);
      }
    }
    if (first.length > 0) yield* first.map(await finderFor(first));
  }
  return { ...section, rows: () => extended(rows()), leavers: leavers && (() => extended(leavers())) };
}
