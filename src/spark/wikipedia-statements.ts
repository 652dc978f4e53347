/** From SNAP's revision history to each article's links. */
import type { WikipediaOptions } from '../options/load.js';
import { parseAsOf } from '../sources/wikipedia/as-of.js';
import { MAX_TITLE_BYTES } from '../sources/wikipedia/graph-builder.js';
import { tell } from './events.js';
import { checkFiles, decoded, inputRows } from './reading.js';
import { sql, type Sql } from './sql.js';

/** SNAP's whole history then comes in parcels of under 100 MB, which a driver of the default size can hold. */
const PARCELS = 16;

/** Leaves the view `pages`. */
export function reducingHistory(inputs: readonly string[], options: WikipediaOptions): Sql[] {
  const { asOf, latestBy, partial = false } = options;
  const { views, rows } = inputRows(inputs, '\nREVISION ');
  return [
    tell({ event: 'step', label: 'Listing the input' }),
    ...views,
    tell({ event: 'step', label: "Finding each article's latest revision", total: 100, unit: '%' }),
    sql('wikipedia/reduce', {
      inputs: rows,
      decodedHeader: decoded('header'),
      asOf: asOf === undefined ? Number.MAX_SAFE_INTEGER : parseAsOf(asOf),
      byId: latestBy === 'id',
    }),
    checkFiles(inputs, {
      partial,
      noRecords: "holds no revision that Spark can read. Give SNAP's wiki-meta history: plain, or named .gz or .bz2.",
      dataFile: '\\.(gz|bz2|xz|zst|zip|7z|tgz|tar)$',
    }),
    sql('wikipedia/pages', { decodedTargets: decoded('targets') }),
  ];
}

/** Leaves the tables `nodes` and `links`. */
export function linkingArticles({ existingOnly = false }: WikipediaOptions): Sql[] {
  return [
    tell({ event: 'step', label: 'Linking articles' }),
    sql('wikipedia/graph', { existingOnly, maxTitleBytes: MAX_TITLE_BYTES }),
  ];
}

/** Sends every page with its links. */
export function sendingPages(): Sql[] {
  return [
    tell({ event: 'step', label: 'Fetching the links', total: PARCELS, unit: 'parcels' }),
    sql('wikipedia/parcel', { parcels: PARCELS }),
    ...Array.from({ length: PARCELS }, (_, parcel) => [
      sql('wikipedia/send', { parcel }),
      tell({ event: 'progress', done: parcel + 1 }),
    ]).flat(),
  ];
}
