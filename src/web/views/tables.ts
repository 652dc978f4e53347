/** A command's table, in the form that the tables of the one-file pages have. */
import { capitalised, readableCell } from '../../output/cells.js';
import { formatScore } from '../../output/html/browser/format.js';
import { html, type Markup } from '../../output/html/markup.js';
import { fixedTable, type Figure } from '../../output/html/sections/figures-table.js';
import { markedName } from '../../output/html/sections/names.js';
import { declarationsOf, type Cells, type FullTable } from '../../output/table.js';
import { firstNames, markedTitle, type Paper } from '../../results/papers/paper.js';
import { personAddress } from './addresses.js';

export interface TableLook<Row> {
  /** The heading of each column that is shown, by its name. The first names the row. */
  readonly headings: Readonly<Record<string, string>>;
  /** For the columns that are more than their value. */
  readonly cells?: Readonly<Record<string, (row: Row) => Markup | string | undefined>>;
}

/** A column that no row fills is left out. */
export function table<Row extends object>(
  { rows, declared }: Pick<FullTable, 'declared'> & { readonly rows: readonly Row[] },
  { headings, cells = {} }: TableLook<Row>,
): Markup {
  const columns = Object.keys(headings);
  const types = declarationsOf({ columns, rows: [], declared });
  const [name, ...others] = columns.map((column, at): Figure<Row> => {
    const valueOf = (row: Row): unknown => (row as Cells)[column];
    const plain = (row: Row): string =>
      types[at]?.type === 'score' && typeof valueOf(row) === 'number'
        ? formatScore(Number(valueOf(row)))
        : readableCell(valueOf(row), types[at]);
    return {
      heading: capitalised(headings[column]),
      style: rows.some((row) => typeof valueOf(row) === 'number') ? undefined : 'text',
      cell: cells[column] ?? plain,
    };
  });
  const figures = others.filter(({ cell }) => rows.some((row) => cell(row)));
  return fixedTable({ name, figures, rows, unfolded: Infinity, most: Infinity });
}

/** A key of null is of somebody whom dblp does not have. */
export function personLink(
  person: { key: string | null; name: string; disambiguation?: boolean },
  ranking?: string,
): Markup {
  return markedName({ ...person, page: person.key === null ? undefined : personAddress(person.key, ranking) });
}

type ListedPaper = Pick<Paper, 'title' | 'withdrawn' | 'year' | 'venue' | 'authors' | 'doi'>;

function titleOf(paper: ListedPaper): Markup | string {
  const title = markedTitle(paper, '(no title)');
  if (paper.doi === null) return title;
  const href = `https://doi.org/${paper.doi.split('/').map(encodeURIComponent).join('/')}`;
  return html`${title} <a href="${href}" target="_blank" rel="noreferrer" class="doi">DOI ↗</a>`;
}

/** A paper holds its authors' names, and not their keys. A person's page says so if others share the name. */
function authorsOf({ authors }: ListedPaper, ranking?: string | false): Markup {
  const shown = firstNames(authors);
  const names = shown.map((name, at) =>
    ranking !== false && name === authors[at] ? personLink({ key: name, name }, ranking) : name,
  );
  return html`${names.map((name, at) => html`${at > 0 && ', '}${name}`)}`;
}

/** The authors lead to their pages in `ranking`, or with `false` nowhere. */
export function papersTable(papers: readonly ListedPaper[], ranking?: string | false): Markup {
  return table(
    { rows: papers },
    {
      headings: { title: 'title and authors', venue: 'venue', year: 'year' },
      cells: { title: (paper) => html`${titleOf(paper)}<small class="below">${authorsOf(paper, ranking)}</small>` },
    },
  );
}
