import type { PageData } from './data.js';

export interface Neighbour {
  readonly node: number;
  readonly heading: string;
  readonly papers: number;
}

/** The node that the reader has chosen, which the tables, both pictures and the details all follow. */
export class Selection {
  node: number | undefined;
  /** Its neighbours on the page, strongest link first. */
  neighbours: readonly Neighbour[] = [];
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly data: PageData) {}

  set(node: number | undefined): void {
    this.node = node;
    this.neighbours = node === undefined ? [] : this.neighboursOf(node);
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  private neighboursOf(node: number): Neighbour[] {
    return this.data.links.flatMap(({ headings, pairs }) =>
      pairs
        .filter(([from, to]) => from === node || to === node)
        .map(([from, to, papers]) => ({
          node: from === node ? to : from,
          heading: headings[from === node ? 0 : 1],
          papers,
        }))
        .sort((one, other) => other.papers - one.papers || one.node - other.node),
    );
  }
}
