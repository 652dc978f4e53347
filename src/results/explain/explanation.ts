/**
 * Why one node has its score. The parts are what one more iteration would give it: the base score, and a flow along
 * each in-link from the source's stored score. They equal the score once it has settled; until then, the difference
 * is the remainder.
 */
import type { RankedKind } from '../../graph/ranked-network.js';
import type { NameSharer } from '../../names/shared-names.js';
import type { Person } from '../../names/types.js';
import type { Background, YearSpan } from '../background.js';
import type { LinksAround } from '../flows.js';
import type { PeriodPlace } from '../periods.js';
import type { OpenRanking, Place } from '../reader.js';
import type { ListReader } from './lists.js';

export interface Explanation extends Place, Profile {
  readonly open: OpenRanking;
  readonly kind: RankedKind;
  /** The length of the list in which it has its rank. */
  readonly among: number;
  /** The same for its field, once `dblp fields` has run. Its row names that field. */
  readonly fieldSize?: number;
  /** Only venues have one, and not in a personalised ranking. Null if its only authors are disambiguation pages. */
  readonly standing?: number | null;
  /** For a disambiguation page, the people of that name whom dblp has told apart. */
  readonly namesakes: readonly Person[];
  /** The others in the graph who share the name that was typed, or else this person's. */
  readonly sameName: readonly NameSharer[];
  /** Whether the ranking is personalised around a disambiguation page. */
  readonly isAroundPage: boolean;
  /** Only authors have one. */
  readonly background?: Background;
  /** Only in a ranking with periods. */
  readonly periods?: readonly PeriodPlace[];
  /** `base + sources.total + remainder` is the score. */
  readonly base: number;
  readonly sources: LinksAround;
  readonly remainder: number;
  readonly targets: LinksAround;
  readonly lists: ListReader;
}

/** Who or what a node is, beyond its row in a report. */
export interface Profile {
  readonly aliases: readonly string[];
  readonly orcid: string | null;
  /** Of the papers that the ranking counts; null if none has a year. */
  readonly years: YearSpan | null;
  /** Its page on dblp.org. The sample's people are fictional, and have none. */
  readonly url: string | null;
}
