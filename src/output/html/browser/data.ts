/** What the page's script is given, as JSON. Nodes are numbered across all listings, the pictured ones first. */
export interface PageData {
  readonly kinds: readonly KindData[];
  readonly nodes: readonly NodeData[];
  readonly links: readonly LinkData[];
  /** The position of each pictured node, from 0 to 1 on both axes. */
  readonly points: readonly (readonly [x: number, y: number])[];
  /** The links that the picture draws while nothing is selected. */
  readonly ties: readonly (readonly [a: number, b: number])[];
  readonly comparedWith?: string;
}

interface KindData {
  readonly singular: string;
  readonly plural: string;
  readonly ranked: number;
  /** The headings of a node's counts. */
  readonly counts: readonly string[];
}

export interface NodeData {
  readonly kind: number;
  readonly rank: number;
  readonly name: string;
  readonly score: number;
  readonly counts: readonly number[];
  /** Its other numbers in the table, by the names of their columns. */
  readonly figures: Readonly<Record<string, number | undefined>>;
  /** Those of them that its details show beside the score. */
  readonly majorFigures: readonly (readonly [heading: string, text: string])[];
  readonly field?: {
    readonly name: string;
    readonly place?: { readonly rank: number; readonly among: number };
  };
  /** Absent outside the communities that have a colour. */
  readonly community?: number;
  readonly address?: string;
  readonly earlier?: { readonly rank: number; readonly score: number };
  readonly unlisted?: boolean;
  /** Labelled lines on who an author is. */
  readonly background?: readonly (readonly [label: string, lines: readonly string[]])[];
  readonly base: number;
  /** Each source is a node's number, or the name of one that is not listed. */
  readonly largest: readonly (readonly [source: number | string, amount: number])[];
  readonly others: readonly [count: number, amount: number];
}

export interface LinkData {
  /** What the far ends are called, seen from the start and from the end. */
  readonly headings: readonly [string, string];
  /** The papers are 0 for a kind that does not count them. */
  readonly pairs: readonly (readonly [from: number, to: number, papers: number])[];
}

/** How many communities have a colour in the style sheet. */
export const COLOURS: number = 16;
