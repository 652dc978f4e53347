/** The two kinds of input, as the one pipeline sees them. Their readers are imported only when needed. */
import { packagePath } from '../common/package-path.js';
import type { Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import type { Coverage } from '../input/coverage.js';
import type { FileFingerprint } from '../input/read-inputs.js';
import type { DblpOptions, WikipediaOptions } from '../options/load.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import type { DblpSummary } from '../sources/dblp/read-dblp.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import type { WikipediaSummary } from '../sources/wikipedia/read-wikipedia.js';

/** How a job wants the inputs read. These are no options of the user's, and are not recorded with the graph. */
export interface ReadHints {
  /** The inputs go from newest to oldest, so a person's first record replaces the others instead of joining them. */
  readonly newestFirst?: boolean;
  /** With false, no checksums are computed. */
  readonly checksums?: boolean;
  /** A ranking in memory will run on the lists of neighbours, so the graph keeps them. */
  readonly withLists?: boolean;
}

export interface Source<Options extends object, Summary extends object> {
  readonly network: RankedNetwork;
  /** Set when the inputs are not paths on this machine. */
  readonly remote?: boolean;
  read(
    inputs: readonly string[],
    options: Options & ReadHints,
    reporter: Reporter,
  ): Promise<{
    graph: Graph;
    summary: Summary;
    files?: readonly FileFingerprint[];
    coverage?: Coverage;
    venueFields?: Readonly<Record<string, string>>;
  }>;
}

export const DBLP_SOURCE: Source<DblpOptions, DblpSummary> = {
  network: DBLP_NETWORK,
  read: async (...given) => (await import('../sources/dblp/read-dblp.js')).readDblp(...given),
};

export const WIKIPEDIA_SOURCE: Source<WikipediaOptions, WikipediaSummary> = {
  network: WIKIPEDIA_NETWORK,
  read: async (...given) => (await import('../sources/wikipedia/read-wikipedia.js')).readWikipedia(...given),
};

export const NETWORKS: readonly RankedNetwork[] = [DBLP_NETWORK, WIKIPEDIA_NETWORK];

export const SAMPLE: string = packagePath('sample', 'dblp-sample.xml.gz');
