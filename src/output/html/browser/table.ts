/** The controls of a table whose rows are already in the markup: its orders, fields, search and folding. */
import type { KindData, PageData } from './data.js';
import { all, element, one } from './dom.js';
import { formatWhole, isOverall, rankHeading, rankWidth } from './format.js';
import type { Selection } from './selection.js';
import { holdsText, TableRows, type Choice } from './table-rows.js';

const FOLDED_ROWS = 20;

/** On a phone, a long list of fields would push the table off the screen. */
function openIfShort(list: HTMLDetailsElement): void {
  list.open = true;
  list.open = list.offsetHeight < innerHeight / 3;
}

export class Table {
  private readonly kind: KindData;
  /** By the number of each node. */
  private readonly elements: ReadonlyMap<number, HTMLElement>;
  private readonly rows: TableRows;
  private readonly more: HTMLElement;
  private choice: Choice;
  private shown: readonly HTMLElement[] = [];
  private unfolded: boolean = false;

  constructor(
    private readonly section: HTMLElement,
    data: PageData,
    selection: Selection,
  ) {
    this.kind = data.kinds[Number(section.dataset.kind)];
    this.elements = new Map(all('tbody tr', section).map((row) => [Number(row.dataset.node), row]));
    this.rows = new TableRows(this.kind, data.nodes, [...this.elements.keys()]);
    this.choice = { column: this.kind.views[0].by, reversed: false, search: '' };
    this.more = one('.more', section);

    const search = one<HTMLInputElement>('input', section);
    search.addEventListener('input', () => this.choose({ search: search.value }));
    search.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || search.value.trim() === '') return;
      event.preventDefault();
      this.nameInRow(0)?.click();
    });
    this.more.addEventListener('click', () => this.toggleFolding());
    section.addEventListener('click', ({ target }) => {
      if (!(target instanceof Element)) return;
      const column = target.closest<HTMLElement>('th.sortable')?.dataset.sort;
      if (column !== undefined) this.sortBy(column);
      const field = target.closest<HTMLElement>('[data-field]')?.dataset.field;
      if (field !== undefined) this.chooseField(field || undefined, target.closest('tbody') !== null);
    });
    selection.onChange(() => {
      for (const [number, row] of this.elements) row.classList.toggle('selected', number === selection.node);
    });
    for (const list of all<HTMLDetailsElement>('.fields', section)) openIfShort(list);
    this.choose({});
  }

  private nameInRow(at: number): HTMLElement | undefined {
    return at < this.shown.length ? one('.name', this.shown[at]) : undefined;
  }

  /** The keyboard goes on at the first new row. When the rows fold away, it stays on the button. */
  private toggleFolding(): void {
    this.unfolded = !this.unfolded;
    this.choose({});
    if (this.unfolded) this.nameInRow(FOLDED_ROWS)?.focus();
    else this.more.scrollIntoView({ block: 'nearest' });
  }

  private sortBy(column: string): void {
    const reversed = column === this.choice.column && !this.choice.reversed;
    if (this.rows.offers({ ...this.choice, column, reversed })) this.choose({ column, reversed });
  }

  private chooseField(field: string | undefined, fromRow: boolean): void {
    const keepsOrder = this.rows.offers({ ...this.choice, field });
    this.choose(keepsOrder ? { field } : { field, column: this.rows.viewOf(this.choice).by, reversed: false });
    // What was clicked may now be hidden, so the keyboard goes to the way back to all fields.
    const list = one<HTMLDetailsElement>('.fields', this.section);
    openIfShort(list);
    one(list.open ? '[aria-pressed="true"]' : 'summary', list).focus({ preventScroll: true });
    if (fromRow || !list.open) this.section.scrollIntoView({ block: 'start' });
  }

  private choose(change: Partial<Choice>): void {
    const choice = (this.choice = { ...this.choice, ...change });
    const rows = this.rows.rows(choice);
    for (const row of this.elements.values()) row.hidden = true;
    this.shown = rows.map(({ number, rank }, at) => {
      const row = this.elements.get(number) as HTMLElement;
      row.hidden = false;
      row.classList.toggle('folded', !this.unfolded && at >= FOLDED_ROWS);
      one('.rank', row).textContent = rank === undefined ? '–' : formatWhole(rank);
      return row;
    });
    const body = one('tbody', this.section);
    body.prepend(...this.shown);
    body.style.setProperty('--rank-width', String(rankWidth(rows.map(({ rank }) => rank ?? 0))));
    this.more.hidden = rows.length <= FOLDED_ROWS;
    this.more.textContent = this.unfolded ? `Show the first ${FOLDED_ROWS}` : `Show all ${formatWhole(rows.length)}`;
    one('output', this.section).textContent = this.rows.caption(choice, rows);
    for (const button of all('.fields [data-field]', this.section))
      button.setAttribute('aria-pressed', String(button.dataset.field === (choice.field ?? '')));
    this.showHeadings();
  }

  private showHeadings(): void {
    const { choice, rows, section } = this;
    const view = rows.viewOf(choice);
    const { classList } = one('table', section);
    classList.toggle('without-overall', isOverall(view));
    classList.toggle('without-change', view !== this.kind.views[0]);
    classList.toggle('without-fields', view.field !== undefined);
    one('th.rank', section).textContent = rankHeading(view);
    const headings = all('th[data-sort]', section);
    const offered = headings.filter(({ dataset }) =>
      rows.offers({ ...choice, column: dataset.sort ?? '', reversed: false }),
    );
    for (const heading of headings) {
      const isSortable = offered.length > 1 && offered.includes(heading);
      // A button that stays is left alone, because it may have the focus.
      if (isSortable !== heading.classList.contains('sortable')) {
        const label = heading.textContent ?? '';
        heading.replaceChildren(isSortable ? element('button', {}, label) : label);
        heading.classList.toggle('sortable', isSortable);
      }
      const isAscending = holdsText(choice.column) !== choice.reversed;
      if (heading.dataset.sort !== choice.column) heading.removeAttribute('aria-sort');
      else heading.setAttribute('aria-sort', isAscending ? 'ascending' : 'descending');
    }
  }
}
