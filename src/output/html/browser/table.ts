/** Search, sorting and folding for a table that is already whole in the markup, where it reads without any script. */
import type { NodeData, PageData } from './data.js';
import { all, one } from './dom.js';
import { formatWhole, searchForm } from './format.js';
import type { Selection } from './selection.js';

const FOLDED_ROWS = 20;

interface Row {
  readonly element: HTMLElement;
  readonly number: number;
  readonly node: NodeData;
  readonly text: string;
}

const collator = new Intl.Collator('en');

function compare(column: string, a: NodeData, b: NodeData): number {
  const rise = ({ earlier, rank }: NodeData): number => (earlier ? earlier.rank - rank : Number.MAX_SAFE_INTEGER);
  if (column === 'name') return collator.compare(a.name, b.name);
  if (column === 'rank') return a.rank - b.rank;
  // A disambiguation page can have the percentile of someone with a higher score.
  if (column === 'score' || column === 'percentile') return a.score - b.score;
  if (column === 'change') return rise(a) - rise(b);
  const valueOf = ({ figures, counts }: NodeData): number => figures[column] ?? counts[Number(column)] ?? 0;
  return valueOf(a) - valueOf(b);
}

export class Table {
  private readonly rows: Row[];
  private readonly search: HTMLInputElement;
  private readonly more: HTMLElement;
  private unfolded: boolean = false;

  constructor(
    private readonly section: HTMLElement,
    data: PageData,
    selection: Selection,
  ) {
    this.rows = all('tbody tr', section).map((element) => {
      const number = Number(element.dataset.node);
      const node = data.nodes[number];
      return { element, number, node, text: searchForm(`${node.name} ${node.field?.name ?? ''}`) };
    });
    this.search = one('input', section);
    this.more = one('.more', section);
    this.search.addEventListener('input', () => this.show());
    this.more.addEventListener('click', () => {
      this.unfolded = !this.unfolded;
      this.show();
      if (!this.unfolded) this.more.scrollIntoView({ block: 'nearest' });
    });
    for (const heading of all('th[data-sort]', section)) heading.addEventListener('click', () => this.sortBy(heading));
    selection.onChange(() => {
      for (const { element, number } of this.rows) element.classList.toggle('selected', number === selection.node);
    });
    this.show();
  }

  private sortBy(heading: HTMLElement): void {
    const column = heading.dataset.sort ?? '';
    const now = heading.getAttribute('aria-sort');
    const ascending = now ? now === 'descending' : column === 'rank' || column === 'name';
    for (const other of all('th[aria-sort]', this.section)) other.removeAttribute('aria-sort');
    heading.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    this.rows.sort((a, b) => (ascending ? 1 : -1) * compare(column, a.node, b.node) || a.number - b.number);
    one('tbody', this.section).append(...this.rows.map(({ element }) => element));
    this.show();
  }

  private show(): void {
    const words = searchForm(this.search.value).split(' ').filter(Boolean);
    let found = 0;
    for (const { element, text } of this.rows) {
      const matches = words.every((word) => text.includes(word));
      if (matches) found++;
      element.hidden = !matches;
      element.classList.toggle('folded', !this.unfolded && found > FOLDED_ROWS);
    }
    this.more.hidden = found <= FOLDED_ROWS;
    this.more.textContent = this.unfolded ? `Show the first ${FOLDED_ROWS}` : `Show all ${formatWhole(found)}`;
    one('output', this.section).textContent =
      words.length === 0 ? '' : `Found ${formatWhole(found)} of the ${formatWhole(this.rows.length)} on this page.`;
  }
}
