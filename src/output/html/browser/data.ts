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
  /** In the explorer: the one node that the page is about. */
  readonly centre?: number;
  /** The colours are of a roster's column, and not of communities. */
  readonly isColouredByColumn?: boolean;
}

export interface KindData {
  readonly singular: string;
  readonly plural: string;
  readonly ranked: number;
  /** The one field that all ranks are within. */
  readonly field?: string;
  /** The headings of a node's counts. */
  readonly counts: readonly string[];
  /** The headings of the roster's own columns. */
  readonly own?: readonly string[];
  /** The first is the report's own list, which the pictures and the comparison are of. */
  readonly views: readonly ViewData[];
}

/** A `View` of results/page/page.ts, by the numbers of its nodes, and with its words. */
export interface ViewData {
  readonly by: string;
  readonly field?: string;
  readonly size: number;
  readonly shown: number;
  readonly places: readonly (readonly [node: number, rank: number])[];
  /** How its rows were chosen. */
  readonly caption: string;
  /** Its whole list, such as `312 ranked venues with at least 50 papers`. */
  readonly whole: string;
}

export interface Named {
  readonly name: string;
  readonly disambiguation?: boolean;
  /** In the explorer: the address of its own page. */
  readonly page?: string;
}

export interface NodeData extends Named {
  readonly kind: number;
  /** By score. */
  readonly rank: number;
  readonly band?: { readonly best: number; readonly worst: number };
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
  /** Absent for a grey dot. Someone in several groups has several. */
  readonly colours?: readonly Colour[];
  /** What the roster says of a person, in the order of `KindData.own`. */
  readonly own?: readonly string[];
  readonly address?: string;
  readonly earlier?: { readonly rank: number; readonly score: number };
  readonly unlisted?: boolean;
  /** Labelled lines on who an author is. */
  readonly background?: readonly (readonly [label: string, lines: readonly string[]])[];
  readonly origin?: OriginData;
}

export interface OriginData {
  readonly base: number;
  /** Each source is a node's number, or the name of one that is not listed. */
  readonly largest: readonly (readonly [source: number | Named, amount: number])[];
  readonly others: readonly [count: number, amount: number];
}

export interface LinkData {
  /** What the far ends are called, seen from the start and from the end. */
  readonly headings: readonly [string, string];
  /** The papers are 0 for a kind that does not count them. */
  readonly pairs: readonly (readonly [from: number, to: number, papers: number])[];
}

/** The nodes of the report's own list of a kind. */
export function ownNodes({ views: [own] }: KindData): number[] {
  return own.places.slice(0, own.shown).map(([node]) => node);
}

/** The end of the name of a colour in the style sheet. `other` is for all those for whom the numbers ran out. */
export type Colour = number | 'other' | 'none';

/** How many numbered colours there are in the style sheet. */
export const COLOURS: number = 16;

/** A chart, which its canvas holds as JSON. */
export interface YearChartData {
  readonly type: 'bar' | 'line';
  /** What is counted. */
  readonly unit: string;
  /** Ascending, with no gaps. */
  readonly years: readonly number[];
  /** The first year that the data do not hold in full. */
  readonly incompleteFrom?: number;
  readonly series: readonly { readonly colour: Colour; readonly counts: readonly number[] }[];
}
