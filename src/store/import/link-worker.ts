/** The program of a `LinkThread`. */
import { parentPort, workerData } from 'node:worker_threads';
import type { ThreadLinksModule } from '../../graph/graph.js';
import { LinkFiles } from './link-files.js';
import type { ThreadFile } from './link-thread.js';

const linkFiles = new LinkFiles(
  await Promise.all(
    (workerData as ThreadFile[]).map(async ({ links, ...file }) => {
      const source = (await import(links.module)) as ThreadLinksModule;
      return { ...file, linksOf: source.linkSource(links.data) };
    }),
  ),
);
parentPort!.on('message', ([from, to]: [number, number]) => parentPort!.postMessage(linkFiles.write(from, to)));
