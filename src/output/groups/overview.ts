/** A whole review as text to read, or as a workbook. */
import { printable } from '../../common/printable.js';
import { counted, formatCount } from '../../common/wording.js';
import { GROUPS_KINDS } from '../../options/groups.js';
import {
  describePartners,
  describeWithoutColleague,
  mostConnected,
  PAIRS_DEFINED,
  withoutColleague,
} from '../../results/groups/describe-review.js';
import type { Group, Review } from '../../results/groups/review.js';
import { formatTable } from '../formats/index.js';
import { escapeMarkdown } from '../formats/markdown.js';
import type { WorkbookSheet } from '../formats/workbook.js';
import { groupsTable, matrixOf, peopleTable, REVIEW_TABLES, type ReviewTable } from './tables.js';

interface Part {
  readonly title: string;
  readonly notes?: readonly string[];
  readonly table?: ReviewTable;
  /** Set for a list of which only the top is shown: the `--kind` that has the rest. */
  readonly more?: string;
  /** The length of the whole list, if the table is cut already. */
  readonly size?: number;
}

/** A wider matrix fits no terminal, and a still wider one helps nobody in a workbook. */
const MOST_IN_MATRIX = { text: 15, workbook: 1000 };

/** The groups, and under several their total. */
function withTotal({ groups, total }: Review): Group[] {
  return groups.length > 1 ? [...groups, { ...total, name: '(all together)' }] : [...groups];
}

function linksPart(review: Review): Part {
  const [title, notes] = ['Who writes with whom', [PAIRS_DEFINED]];
  if (review.groups.length > MOST_IN_MATRIX.text)
    return { title, notes, table: REVIEW_TABLES.links(review), more: 'links' };
  const columns = ['group', ...review.groups.map((_, at) => String(at + 1))];
  const rows = matrixOf(review).map((pairs, own) => ({
    group: `${own + 1} ${review.groups[own].name}`,
    ...Object.fromEntries(pairs.map((count, at) => [at + 1, count])),
  }));
  return { title, notes, table: { columns, shown: columns, rows } };
}

function partsOf(review: Review, { cautions, ofPeriods }: OverviewLayout): Part[] {
  const { groups, total, partners } = review;
  const hasSeveral = groups.length > 1;
  const central = mostConnected(review);
  return [
    { title: 'Groups', notes: cautions, table: groupsTable(withTotal(review)) },
    hasSeveral && linksPart(review),
    total.periods !== undefined && { title: 'Periods', notes: ofPeriods, table: REVIEW_TABLES.periods(review) },
    central.length > 0 && {
      title: hasSeveral ? 'People who bridge groups' : 'People with the most colleagues',
      table: peopleTable(review, central, ['rank', 'score', 'percentile', 'papers']),
      more: 'people',
    },
    { title: 'People with no colleague', notes: [describeWithoutColleague(review)] },
    partners !== undefined && {
      title: 'Partners',
      notes: describePartners(review, partners),
      table: REVIEW_TABLES.partners(review),
      more: 'partners',
      size: partners.total.people,
    },
    Boolean(partners?.institutions.length) && {
      title: 'Partners by institution',
      notes: [
        'Only the partners whose institution is known are counted here. --affiliations FILE adds to what dblp knows.',
      ],
      table: REVIEW_TABLES.institutions(review),
      more: 'institutions',
      size: partners?.total.institutions,
    },
  ].filter((part) => part !== false);
}

export interface OverviewLayout {
  readonly format: 'table' | 'markdown';
  readonly width?: number;
  readonly title?: string;
  readonly top: number;
  /** The lines at the top, and those that say how to read the figures of the groups and of their periods. */
  readonly above: readonly string[];
  readonly cautions: readonly string[];
  readonly ofPeriods: readonly string[];
}

export async function* overviewText(review: Review, layout: OverviewLayout): AsyncGenerator<string> {
  const { format, width, top } = layout;
  const isMarkdown = format === 'markdown';
  const lines = (texts: readonly string[] = []): string =>
    texts.map((text) => (isMarkdown ? `${escapeMarkdown(text)}\n\n` : `${printable(text)}\n`)).join('');
  if (layout.title !== undefined) yield `${isMarkdown ? '# ' : ''}${lines([layout.title])}`;
  yield lines(layout.above);
  for (const { title, notes, table, more, size } of partsOf(review, layout)) {
    yield isMarkdown ? `## ${title}\n\n` : `\n${title}\n`;
    const rows = table?.rows.slice(0, more ? top : Infinity) ?? [];
    if (table && rows.length > 0) {
      yield* formatTable({ ...table, columns: table.shown, rows }, format, { header: true, width });
      if (isMarkdown) yield '\n';
      const rest = (size ?? table.rows.length) - rows.length;
      if (rest > 0) yield lines([`And ${formatCount(rest)} more, which --kind ${more} --all lists.`]);
    }
    yield lines(notes);
  }
}

/** Every table that has rows, after a first sheet of `summary` lines. */
export function overviewSheets(review: Review, summary: readonly string[]): WorkbookSheet[] {
  const sheetOf = (name: string, { columns, rows }: ReviewTable): WorkbookSheet[] =>
    rows.length > 0 ? [{ name, header: columns, rows: rows.map((row) => columns.map((column) => row[column])) }] : [];
  const groups = review.groups.slice(0, MOST_IN_MATRIX.workbook);
  const names = groups.map(({ name }) => name);
  const matrix = matrixOf({ ...review, groups }).map((pairs, at) => [names[at], ...pairs]);
  const cut =
    groups.length < review.groups.length ? [`The matrix has the first ${counted(groups.length, 'group')}.`] : [];
  return [
    { name: 'summary', rows: [...summary, ...cut].map((line) => [line]) },
    ...sheetOf('groups', groupsTable(withTotal(review))),
    ...(groups.length > 1 ? [{ name: 'matrix', header: ['pairs of co-authors', ...names], rows: matrix }] : []),
    ...sheetOf('bridges', peopleTable(review, review.bridges)),
    ...sheetOf('no colleague', peopleTable(review, withoutColleague(review))),
    ...GROUPS_KINDS.flatMap((kind) =>
      kind === 'groups' ? [] : sheetOf(kind.replace('-', ' '), REVIEW_TABLES[kind](review)),
    ),
  ];
}
