/**
 * How a finished ranking is read. Reports, comparisons, pages and exports ask only these questions, so they do not know
 * where the scores are kept. stored/ answers them from Neo4j, and memory/ from a graph in this process.
 */
import type { RankedKind, RankedLinkKind } from '../graph/ranked-network.js';
import type { Ranking } from '../rank/plan.js';
import type { Dataset } from '../store/dataset.js';
import type { Background } from './background.js';
import type { ReportRow } from './row-order.js';

export interface OpenRanking {
  readonly dataset: Dataset;
  readonly ranking: Ranking;
  readonly reader: RankingReader;
  /** Present if `dblp fields` has run on the graph as it is now. */
  readonly fields?: RankingFields;
  /** It has run, but a load has changed the graph since. */
  readonly fieldsOutdated?: boolean;
  /** The same ranking for each window of `--periods`, in their order. Each has its years in its settings. */
  readonly periods?: readonly OpenRanking[];
  /** Set if one of those windows was asked for by itself: the ranking that it belongs to. */
  readonly whole?: Ranking;
}

interface RankingReader {
  /** Every node of a kind, by falling score, as yet without ranks. `wanted` is about how many will be read. */
  rows(kind: RankedKind, wanted: number): AsyncIterable<ReportRow> | Iterable<ReportRow>;
  /** The rows of `readRows` after the first `offset`, if the reader has a quicker way to them. */
  deepPage?(kind: RankedKind, search: RowSearch, offset: number): Promise<readonly ReportRow[] | undefined>;
  /** The places of those of `keys` that the ranking holds. Authors whom its roster joins share one place. */
  places(kind: RankedKind, keys: readonly string[], search: RowSearch): Promise<Map<string, Place>>;
  /** The nodes of the graph, in this ranking or not, that have one of these texts as their key, name or alias. */
  identities(kind: RankedKind, texts: readonly string[]): Promise<readonly Identity[]>;
  /** By the key of each author. Other subjects have none. */
  backgrounds(keys: readonly string[]): Promise<Map<string, Background>>;
  /** The links of some nodes along one way. A node that has none may be missing from the answer. */
  linksAlong(search: WaySearch): Promise<readonly FoundLinks[]>;
  /** Visits every link that brings score to one of these ranked authors. Only for a ranking that has no roster. */
  sourceLinks(keys: readonly string[], visit: SourceLinkVisitor): Promise<void>;
  /** For each of these falling scores, how many of the listed subjects have a higher one. */
  countAbove(scores: readonly number[], search: RowSearch): Promise<number[]>;
  /** All links of one kind, in batches. Only for a ranking that has no roster. */
  everyLink(kind: RankedLinkKind, withDisambiguation: boolean): AsyncIterable<JoiningLink[]>;
  /**
   * The standing of these venues, or of all, by key: the geometric mean of their authors' scores, each counted once for
   * every paper there in the ranking's years. Disambiguation pages are left out, so a venue that has no other author is
   * missing from the answer. Never asked of a personalised ranking.
   */
  standings(keys?: readonly string[]): Promise<Map<string, number>>;
  /** Throws if a writer has changed the ranking since it was opened. Readers take no lock, and ask this after reading. */
  confirmUnchanged(): Promise<void>;
}

/** The fields of a ranking's nodes. Its rows and places then have the column `field`, which holds a field's name. */
export interface RankingFields {
  /** By their numbers. */
  readonly names: readonly string[];
  /** How many of the ranking's nodes of a kind are in a field, and how many of those are disambiguation pages. */
  sizeOf(kind: RankedKind, field: string): { readonly nodes: number; readonly disambiguationPages: number };
  /** The reader's `rows`, within one field. */
  rows(kind: RankedKind, field: string, wanted: number): AsyncIterable<ReportRow>;
  /** The name of the field that has this name, or a venue of this name. Throws if there is none. */
  find(text: string): Promise<string>;
}

export interface RowSearch {
  /** Default: all. */
  readonly top?: number;
  /** If the ranking holds only the people of a roster, list them all, whatever `top` is. */
  readonly wholeRoster?: boolean;
  /** List disambiguation pages too. */
  readonly disambiguation?: boolean;
  /** What the venues are ordered by. Default: their score. `places` always goes by score, among all. */
  readonly by?: 'score' | 'standing';
  /** By standing, only the venues with this many papers are listed. */
  readonly minPapers?: number;
  /** Only the nodes of the field of this name, with their places within it. */
  readonly field?: string;
}

export interface Identity {
  readonly key: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly disambiguation: boolean;
}

export interface Place {
  /** A disambiguation page that the list leaves out gets the rank that it would take, and displaces nobody. */
  readonly row: ReportRow;
  /** The percentage of the list that has a lower score. */
  readonly percentile: number;
  /** How many others have the same score. */
  readonly tied: number;
}

/** One way along a kind of link, from the searched nodes to the kind `other`. */
export interface Way {
  readonly link: RankedLinkKind;
  readonly other: RankedKind;
  /** Which end of the stored link the searched nodes are. */
  readonly end: 'start' | 'end' | 'either';
}

export interface WaySearch extends Way {
  readonly kind: RankedKind;
  /** Each node's key, and the keys of the loaded nodes that it stands for. */
  readonly nodes: readonly { readonly key: string; readonly keys: readonly string[] }[];
  /** `in`: where the nodes' scores come from. `out`: where they flow on to. */
  readonly direction: 'in' | 'out';
  /** Only links to the nodes with these keys. */
  readonly among?: readonly string[];
  readonly limit: number;
}

export interface FoundLinks {
  readonly key: string;
  /** Largest flow first, up to the limit. */
  readonly links: readonly LinkEnd[];
  /** The number and the total flow of all the links, those beyond the limit too. */
  readonly count: number;
  readonly total: number;
}

/** A link, seen from one end. All but the last three fields describe the other end. */
export interface LinkEnd {
  readonly key: string;
  readonly name: string;
  readonly score: number;
  readonly disambiguation: boolean;
  /** 1 for links that have no papers. */
  readonly papers: number;
  readonly weight: number;
  /** What the receiver would get from the sender in one more iteration. */
  readonly flow: number;
}

/** A link to an author from a co-author or a venue, within the ranking's years. */
export interface SourceLink {
  /** What the sender passes on, in one more iteration, for each unit of a link's weight. */
  readonly flowPerWeight: number;
  readonly papers: number;
  /** The number of people on each of those papers. A venue's link does not know them. */
  readonly teams: readonly number[] | null;
}

/** `author` is a position in the list of keys. */
export type SourceLinkVisitor = (author: number, link: SourceLink) => void;

export interface JoiningLink {
  readonly kind: RankedLinkKind;
  /** The keys of its ends. An undirected link comes once, or under `--toward` once for each way that it is followed. */
  readonly from: string;
  readonly to: string;
  /** Absent for the kinds that count no papers. */
  readonly papers?: number;
  /** What the ranking split the scores by: 1 if it had no weights. */
  readonly weight: number;
}
