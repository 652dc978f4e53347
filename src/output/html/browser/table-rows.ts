/**
 * Which rows a table shows, and in which order, for what the reader has chosen. The page holds only the beginning of
 * most lists, so any other order is offered only where it holds the whole list.
 */
import type { KindData, NodeData, ViewData } from './data.js';
import { formatWhole, searchForm } from './format.js';

export interface Choice {
  readonly field?: string;
  /** `name`, the name of a column, the number of a count, or `own` and the number of a roster's column. */
  readonly column: string;
  /** Against the column's usual direction, which is from A to Z, or from the highest. */
  readonly reversed: boolean;
  readonly search: string;
}

export interface ShownRow {
  readonly number: number;
  /** Its place in the view. A search also finds those who have none, such as a venue that is too small. */
  readonly rank?: number;
}

const collator = new Intl.Collator('en');

/** Such a column goes from A to Z. */
export function holdsText(column: string): boolean {
  return /^(?:name|own\d+)$/.test(column);
}

function valueOf(column: string, node: NodeData): string | number | undefined {
  const { name, own, score, rank, earlier, figures, counts } = node;
  if (holdsText(column)) return column === 'name' ? name : own?.[Number(column.slice('own'.length))] || undefined;
  // A disambiguation page can have the percentile of someone with a higher score.
  if (column === 'percentile') return score;
  if (column === 'change') return earlier && earlier.rank - rank;
  return figures[column] ?? counts[Number(column)];
}

export class TableRows {
  private readonly searchForms: ReadonlyMap<number, string>;

  constructor(
    private readonly kind: KindData,
    private readonly nodes: readonly NodeData[],
    numbers: readonly number[],
  ) {
    this.searchForms = new Map(
      numbers.map((number) => [number, searchForm([nodes[number].name, ...(nodes[number].own ?? [])].join(' '))]),
    );
  }

  /** The view of this order, or else the one by score, whose rows the other columns sort. */
  viewOf({ field, column }: Pick<Choice, 'field' | 'column'>): ViewData {
    const views = this.kind.views.filter((view) => view.field === field);
    return views.find(({ by }) => by === column) ?? views.find(({ by }) => by === 'score') ?? views[0];
  }

  /** Whether the page holds all that this order needs. */
  offers(choice: Omit<Choice, 'search'>): boolean {
    const view = this.viewOf(choice);
    if (choice.column === 'change' && view !== this.kind.views[0]) return false;
    if (choice.column === 'standing' && view.by !== 'standing') return false;
    return (view.by === choice.column && !choice.reversed) || view.shown === view.size;
  }

  rows(choice: Choice): ShownRow[] {
    const { column, reversed } = choice;
    const view = this.viewOf(choice);
    const placed = view.places.map(([number, rank]) => ({ number, rank }));
    const rows = column === view.by ? (reversed ? placed.reverse() : placed) : this.sorted(placed, choice);
    const words = wordsOf(choice);
    if (words.length === 0) return rows.slice(0, view.shown);
    const inView = new Set(view.places.map(([number]) => number));
    const unplaced = this.searched(choice).filter((number) => !inView.has(number));
    return [...rows, ...unplaced.map((number) => ({ number }))].filter(({ number }) =>
      words.every((word) => this.searchForms.get(number)?.includes(word)),
    );
  }

  /** Says how `rows` were chosen. Whoever a search does not find may still be ranked. */
  caption(choice: Choice, rows: readonly ShownRow[]): string {
    const view = this.viewOf(choice);
    if (wordsOf(choice).length === 0) return view.caption;
    const searched = this.searched(choice).length;
    const { size, whole } = this.viewOf({ ...choice, column: 'score' });
    const found = `Found ${rows.length > 0 ? formatWhole(rows.length) : 'none'} for “${choice.search.trim()}”`;
    const dash = rows.some(({ rank }) => rank === undefined) ? ` A dash means: not among the ${view.whole}.` : '';
    if (searched === size) return `${found} among the ${whole}.${dash}`;
    return (
      `${found}, but this page holds only ${formatWhole(searched)} of the ${whole}. ` +
      `A name that is not found here may still be ranked.${dash}`
    );
  }

  /** A search looks at every row of the chosen field, whichever view brought it onto the page. */
  private searched({ field }: Choice): number[] {
    const numbers = [...this.searchForms.keys()];
    return field === undefined ? numbers : numbers.filter((number) => this.nodes[number].field?.name === field);
  }

  /** A row without a value comes last in both directions. */
  private sorted(rows: ShownRow[], { column, reversed }: Choice): ShownRow[] {
    const sign = reversed ? -1 : 1;
    return rows.sort((one, other) => {
      const [a, b] = [this.nodes[one.number], this.nodes[other.number]];
      const [x, y] = [valueOf(column, a), valueOf(column, b)];
      if (x === undefined || y === undefined) return Number(x === undefined) - Number(y === undefined);
      return sign * (typeof x === 'string' ? collator.compare(x, String(y)) : Number(y) - x);
    });
  }
}

function wordsOf({ search }: Choice): string[] {
  return searchForm(search).split(' ').filter(Boolean);
}
