/** How often a person's place stays within their band when the papers are ranked again without a random tenth. */
import { inStep, silent } from '../../src/common/reporter.js';
import type { Graph } from '../../src/graph/graph.js';
import { UNNAMED } from '../../src/options/common.js';
import type { DblpOptions } from '../../src/options/load.js';
import { rankGraph, type ScoredGraph } from '../../src/rank/memory/rank-graph.js';
import type { RankSettings } from '../../src/rank/settings.js';
import { withBands } from '../../src/results/bands.js';
import { openInMemory } from '../../src/results/memory/open-ranking.js';
import type { ReportRow } from '../../src/results/row-order.js';
import { readRows } from '../../src/results/rows.js';
import { deriveGraph } from '../../src/sources/dblp/links/derive-graph.js';
import { DBLP_NETWORK } from '../../src/sources/dblp/network.js';
import { readDblpTables } from '../../src/sources/dblp/read-dblp.js';
import type { DblpTables } from '../../src/sources/dblp/tables/tables.js';
import type { Dataset } from '../../src/store/dataset.js';
import { Random } from '../generate/random.js';

const MISSING = 0.1;

export interface Sampling {
  readonly samples: number;
  /** The coverage is given for the people down to each of these places. */
  readonly tops: readonly number[];
}

/** For each of the settings, the share of places within their bands in each of the tops. */
export async function bandCoverage(
  file: string,
  reading: DblpOptions,
  settings: readonly RankSettings[],
  { samples, tops }: Sampling,
): Promise<number[][]> {
  const { tables } = await readDblpTables([file], reading, silent);
  const whole = await graphOf(tables);
  const banded: ReportRow[][] = [];
  const search = { top: Math.max(...tops) };
  for (const one of settings) {
    const open = openInMemory(await ranked(whole, one), { options: reading } as Dataset);
    const rows: ReportRow[] = [];
    for await (const row of readRows(open, DBLP_NETWORK.subjects, search)) rows.push(row);
    banded.push((await withBands(open, rows, search)).filter(({ bestRank }) => bestRank !== null));
  }
  const hits = banded.map((rows) => new Int32Array(rows.length));
  const random = new Random(1);
  for (let sample = 0; sample < samples; sample++) {
    const graph = await graphOf(withoutSome(tables, random));
    for (const [at, one] of settings.entries()) {
      const { reader } = openInMemory(await ranked(graph, one), { options: reading } as Dataset);
      const keys = banded[at].map(({ key }) => key);
      const places = await reader.places(DBLP_NETWORK.subjects, keys, search);
      for (const [person, { key, bestRank, worstRank }] of banded[at].entries()) {
        const row = places.get(key)?.row;
        // Somebody who has lost all their papers has no place, and counts as outside the band.
        if (row?.papers && row.rank >= Number(bestRank) && row.rank <= Number(worstRank)) hits[at][person]++;
      }
    }
  }
  return hits.map((counts) =>
    tops.map((top) => counts.subarray(0, top)).map((some) => some.reduce((a, b) => a + b) / (some.length * samples)),
  );
}

function graphOf(tables: DblpTables): Promise<Graph> {
  return inStep(silent, '', (step) => deriveGraph(tables, step));
}

function ranked(graph: Graph, settings: RankSettings): Promise<ScoredGraph> {
  return rankGraph({ graph, revision: '', threads: 0 }, { network: DBLP_NETWORK, name: UNNAMED, settings }, silent);
}

function withoutSome(tables: DblpTables, random: Random): DblpTables {
  const { offsets, people, roles } = tables.authorships;
  const venues = tables.publications.venues.map((venue) => (random.next() < MISSING ? -1 : venue));
  const kept = { offsets: new Int32Array(offsets.length), people: people.slice(), roles };
  let end = 0;
  venues.forEach((venue, paper) => {
    if (venue >= 0) for (let row = offsets[paper]; row < offsets[paper + 1]; row++) kept.people[end++] = people[row];
    kept.offsets[paper + 1] = end;
  });
  return {
    ...tables,
    publications: { ...tables.publications, venues },
    authorships: { ...kept, people: kept.people.subarray(0, end) },
  };
}
