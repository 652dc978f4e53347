/** A network as text: one stream, or its files. */
import type { ExportFormat } from '../../options/formats.js';
import type { Network } from '../../results/export/network.js';
import type { ReportFile } from '../render.js';
import { linksCsv, nodesCsv } from './csv.js';
import type { Destination } from './destination.js';
import { gexf } from './gexf.js';
import { graphml } from './graphml.js';
import { vosviewer } from './vosviewer.js';

const WRITERS = { gexf: [gexf], graphml: [graphml], csv: [nodesCsv, linksCsv], vosviewer: [vosviewer] };

/** The files must be written in their order. */
export function networkFiles(network: Network, { format, names }: Destination): ReportFile[] {
  return WRITERS[format].map((write, at) => ({ name: names[at], content: write(network) }));
}

/** One stream has room for one CSV table, and it is that of the links. */
export async function* networkText(network: Network, format: ExportFormat): AsyncGenerator<string> {
  if (format !== 'csv') return yield* WRITERS[format][0](network);
  for await (const nodes of network.nodes()) void nodes;
  yield* linksCsv(network);
}
