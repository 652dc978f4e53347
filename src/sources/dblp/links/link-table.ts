/** The two tables of links that are read off a `PaperIndex`, on this thread or on others. */
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../../common/package-path.js';
import type { Graph, LinkTable } from '../../../graph/graph.js';
import type { PaperIndex } from '../../../graph/paper-index.js';
import { asShared } from '../../../graph/shared-arrays.js';
import { COLLABORATES, PUBLISHED_AT } from '../schema.js';
import { LinkReader } from './link-reader.js';

type Targets = 'coauthors' | 'venues';

const THIS_MODULE = pathToFileURL(packagePath('dist/src/sources/dblp/links/link-table.js')).href;

/** Other threads import this by name. Each call makes a reader of its own, since a reader reuses its arrays. */
export function linkSource({ index, targets }: { index: PaperIndex; targets: Targets }): LinkTable['from'] {
  const reader = new LinkReader(index);
  return targets === 'coauthors' ? (author) => reader.coauthors(author) : (author) => reader.venues(author);
}

export function linkTables(index: PaperIndex, sizes: Readonly<Record<Targets, number>>): Graph['links'] {
  let shared: PaperIndex | undefined;
  const tableOf = (kind: LinkTable['kind'], targets: Targets): LinkTable => ({
    kind,
    size: sizes[targets],
    from: linkSource({ index, targets }),
    forThreads() {
      shared ??= { ...index, places: asShared(index.places) };
      return { module: THIS_MODULE, data: { index: shared, targets } };
    },
  });
  return [tableOf(COLLABORATES, 'coauthors'), tableOf(PUBLISHED_AT, 'venues')];
}
