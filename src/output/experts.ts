/** The experts for one text or for many: as sections to read, or as one table for programs. */
import { printable } from '../common/printable.js';
import { listed } from '../common/wording.js';
import { groupedBy } from '../names/members.js';
import type { Answer } from '../results/experts/answer.js';
import type { Evidence, Expert, FittingVenue } from '../results/experts/fits.js';
import { describeEvidence } from '../results/papers/paper.js';
import { formatTable } from './formats/index.js';
import { escapeMarkdown } from './formats/markdown.js';
import type { Cells, Table } from './table.js';

export interface ShownAnswer extends Answer {
  /** Absent for a single text. */
  readonly submission?: { readonly id: string; readonly title: string };
}

type Kind = 'authors' | 'venues';

const DECLARED = { fit: { type: 'score' } } as const;
const HEADINGS = { authors: 'People', venues: 'Venues' };
const SINGULARS = { authors: 'author', venues: 'venue' };

export function expertsTable(answers: readonly ShownAnswer[], kinds: readonly Kind[]): Table {
  function* rows(): Generator<Cells> {
    for (const { submission, ...answer } of answers) {
      for (const kind of kinds) {
        const paper = { submission: submission?.id, title: submission?.title, kind: SINGULARS[kind] };
        for (const [at, row] of answer[kind].entries())
          yield { ...paper, ...row, rank: at + 1, evidence: describeEvidence(row.papers) };
      }
    }
  }
  const columns = [
    ...(answers[0].submission ? ['submission', 'title'] : []),
    ...(kinds.length > 1 ? ['kind'] : []),
    ...['rank', 'key', 'name', 'fit'],
    ...(kinds.includes('authors') ? ['lastYear', 'affiliation'] : []),
    'evidence',
  ];
  return { columns, rows: rows(), declared: DECLARED };
}

/** Each further paper gets a line of its own. A column that nobody has is left out. */
function tableToRead(list: readonly (Expert | FittingVenue)[], papersShown: number): Table {
  const paperCells = (paper?: Evidence): Cells => ({ paper: paper?.title, year: paper?.year });
  const rows = list.flatMap(({ papers, ...row }, at): Cells[] => [
    { ...row, rank: at + 1, ...paperCells(papers.at(0)) },
    ...papers.slice(1, papersShown).map(paperCells),
  ]);
  const columns = ['rank', 'name', 'fit', 'lastYear', 'affiliation', 'year', 'paper'];
  return {
    columns: columns.filter((column) => rows.some((row) => (row[column] ?? null) !== null)),
    rows,
    declared: DECLARED,
  };
}

function describeLeftOut({ conflicts }: Answer): string {
  const names = [...groupedBy(conflicts, ({ member }) => member)].map(([{ name }, [{ conflict }]]) => {
    const { reason, otherName, uncertain } = conflict;
    const why = {
      author: 'an author',
      coauthor: `a co-author of ${otherName}`,
      affiliation: `a colleague of ${otherName}`,
      declared: 'declared',
    };
    return `${name} (${uncertain ? 'perhaps ' : ''}${why[reason]})`;
  });
  return `Left out for a conflict: ${listed(names)}.`;
}

export async function* expertsText(
  answers: readonly ShownAnswer[],
  kinds: readonly Kind[],
  { format, width }: { format: 'table' | 'markdown'; width?: number },
): AsyncGenerator<string> {
  const isMarkdown = format === 'markdown';
  const heading = (text: string): string => (isMarkdown ? `## ${escapeMarkdown(text)}\n\n` : `\n${printable(text)}\n`);
  const line = (text: string): string => (isMarkdown ? `${escapeMarkdown(text)}\n\n` : `${printable(text)}\n`);
  for (const answer of answers) {
    const { submission, conflicts } = answer;
    if (submission) yield heading(`Paper ${submission.id}: ${submission.title}`);
    if (conflicts.length > 0) yield line(describeLeftOut(answer));
    for (const [at, kind] of kinds.filter((one) => answer[one].length > 0).entries()) {
      if (!submission) yield heading(HEADINGS[kind]);
      else if (at > 0 && !isMarkdown) yield '\n';
      const papersShown = submission || kind === 'venues' ? 1 : Infinity;
      yield* formatTable(tableToRead(answer[kind], papersShown), format, { header: true, width });
      if (isMarkdown) yield '\n';
    }
  }
}
