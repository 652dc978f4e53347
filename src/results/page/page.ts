/** All that the HTML report shows, as plain data. Nothing that draws it knows of the database. */
import type { RankedKind, RankedLinkKind } from '../../graph/ranked-network.js';
import type { OwnColumn } from '../../names/roster-cells.js';
import type { LabelledLines } from '../background-lines.js';
import type { PeriodFacts, PeriodPlace } from '../periods.js';
import type { PageText } from './page-text.js';

export interface Page extends PageText, DrawnPage {}

/** What the tables, the pictures and the details are made from. */
export interface DrawnPage extends Pick<PageText, 'comparedWith' | 'fictional'> {
  /** The first one is drawn as a network. */
  readonly listings: readonly Listing[];
  /** The links whose two ends are both listed. */
  readonly links: readonly ListedLink[];
  /** Without it, the colours are those of the communities in the picture. */
  readonly colouring?: Colouring;
}

/** A column of the roster that gives the people their colours. */
export interface Colouring extends OwnColumn {
  /** All its values, in the order in which they get a colour. Without it, the commonest come first. */
  readonly order?: readonly string[];
}

export interface Listing {
  readonly kind: RankedKind;
  /** How many nodes of this kind have a place in the ranking. */
  readonly ranked: number;
  /** The one research field that the report is about. All ranks are then within it. */
  readonly field?: string;
  /** Only the people of a roster are listed, with their ranks among everyone. */
  readonly ofRoster?: boolean;
  /** With `ofRoster`: they were chosen by venue, exclusion or affiliation. */
  readonly isShortlist?: boolean;
  /** It has one view, and the rank of an entry is its place there. */
  readonly isPlain?: boolean;
  /** The roster's own columns that were asked for, by the keys of the entries. */
  readonly own?: readonly OwnColumn[];
  /** The report's own list, best first. The pictures and the comparison are of these. */
  readonly entries: readonly Entry[];
  /** Those who are on the page only because they lead another view. */
  readonly others: readonly Entry[];
  /** Every order and field that the table offers. The first is that of `entries`. */
  readonly views: readonly View[];
  /** Those of the ranking, if it has any. */
  readonly periods?: readonly PeriodFacts[];
  /** Those whom the other ranking would list, and this one does not. */
  readonly leavers?: readonly PageLeaver[];
}

/** The list in one order, of one field or of all. The page holds its true beginning, with nobody missing. */
export interface View {
  readonly by: 'score' | 'standing';
  readonly field?: string;
  /** Only the venues with this many papers take part. */
  readonly minPapers?: number;
  /** The length of the whole list. */
  readonly size: number;
  /** How many of its first rows the table shows. */
  readonly shown: number;
  /** Those of its rows that are on the page, in order. Beyond `shown`, there are gaps. */
  readonly places: readonly (readonly [key: string, rank: number])[];
}

export interface Entry {
  /** By score. Its places in other orders are in the views. */
  readonly rank: number;
  /** The range of places by score that it is likely to have. */
  readonly band?: { readonly best: number; readonly worst: number };
  readonly key: string;
  readonly name: string;
  readonly score: number;
  /** In the order of `kind.counts`. */
  readonly counts: readonly number[];
  readonly disambiguation?: boolean;
  /** Its values in the columns that are declared `onPage`, by their names. */
  readonly figures: Readonly<Record<string, number>>;
  /** Once `dblp fields` has run. */
  readonly field?: EntryField;
  /** Absent where the entry has a page of its own instead of details. */
  readonly origin?: Origin;
  /** By score, like its rank. */
  readonly periods?: readonly PeriodPlace[];
  /** What a person would recognise of an author. */
  readonly background?: readonly LabelledLines[];
  /** Its place in the other ranking, if it has one. */
  readonly earlier?: EarlierPlace;
  /** The other ranking would not list it. */
  readonly newcomer?: boolean;
  /** A saved report lacks it, but holds only a part of its ranking. */
  readonly unlisted?: boolean;
}

export interface EntryField {
  readonly name: string;
  /** An author's place within it. */
  readonly place?: { readonly rank: number; readonly among: number };
}

interface EarlierPlace {
  readonly rank: number;
  readonly score: number;
}

export interface PageLeaver {
  readonly name: string;
  readonly disambiguation?: boolean;
  readonly earlierRank: number;
  /** Absent if this ranking does not hold it at all. */
  readonly rank?: number;
}

/** Where a score comes from. The parts fall short of it, or exceed it, only when the iterations were too few. */
export interface Origin {
  readonly base: number;
  readonly largest: readonly Contribution[];
  readonly others: { readonly count: number; readonly amount: number };
}

interface Contribution {
  readonly kind: RankedKind;
  readonly key: string;
  readonly name: string;
  readonly disambiguation?: boolean;
  readonly amount: number;
}

export interface ListedLink {
  readonly kind: RankedLinkKind;
  /** The keys of its ends. An undirected link is listed once. */
  readonly from: string;
  readonly to: string;
  /** The papers behind it, for the kinds that count them. */
  readonly papers?: number;
}
