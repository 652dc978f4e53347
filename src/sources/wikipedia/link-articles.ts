/** Splits the lines of the revisions that won into links. This happens once, when all input is read. */
import { isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { inStep, type Reporter } from '../../common/reporter.js';
import { counted } from '../../common/wording.js';
import type { Graph } from '../../graph/graph.js';
import { IntList } from '../../graph/int-list.js';
import { poolHash } from '../../graph/text-hash.js';
import { decodeText } from '../../input/encoding.js';
import type { WikipediaOptions } from '../../options/load.js';
import { NO_ARTICLE } from './follow-redirects.js';
import { WikiGraphBuilder } from './graph-builder.js';
import type { History } from './history.js';
import type { LineVisitor } from './line-store.js';
import { LinkResolver } from './mediawiki/link-resolver.js';

const LAST_SEPARATOR_BYTE = 0x20;

export function asUtf8(bytes: Buffer): Buffer {
  return isUtf8(bytes) ? bytes : Buffer.from(decodeText(bytes));
}

/** Control characters separate titles as spaces do, so no title holds one. */
function endOfTitle(line: Buffer, start: number): number {
  let at = start;
  while (at < line.length && line[at] > LAST_SEPARATOR_BYTE) at++;
  return at;
}

/** Lists the start, end and hash of each title, so that the pool can look for a whole line's titles at once. */
function findTitles(line: Buffer, found: IntList): void {
  found.length = 0;
  for (let start = 0; start < line.length;) {
    const end = endOfTitle(line, start);
    if (end > start) {
      found.push(start);
      found.push(end);
      found.push(poolHash(line, start, end));
    }
    start = end + 1;
  }
}

export async function linkArticles(history: History, options: WikipediaOptions, reporter: Reporter): Promise<Graph> {
  const { titles, lines, redirects } = history;
  const builder = new WikiGraphBuilder(titles);
  const found = new IntList();
  const resolver = history.hasWikitext ? new LinkResolver(titles, history.site) : undefined;
  const split: LineVisitor = (page, bytes, from, to) => {
    const line = asUtf8(bytes.subarray(from, to));
    findTitles(line, found);
    const { values, length } = found;
    titles.prefetch(values, 2, length, 3);
    let opening = NO_ARTICLE;
    builder.setLinks(page, (add) => {
      for (let at = 0; at < length; at += 3) {
        const target = resolver
          ? resolver.resolve(page, line, values[at], values[at + 1], values[at + 2])
          : titles.internBytes(line, values[at], values[at + 1], values[at + 2]);
        if (values[at] === 0) opening = target;
        if (target !== NO_ARTICLE) add(target);
      }
    });
    if (options.redirects === 'follow' && redirects.has(page)) builder.redirect(page, opening);
  };
  await inStep(
    reporter,
    'Linking articles',
    async (step) => {
      for (const done of lines.drain(split)) {
        step.update(done);
        await setImmediate();
      }
    },
    { total: lines.size, unit: 'bytes' },
  );
  const converted = resolver?.pagesInOtherScript() ?? [];
  for (const [title, page] of converted) builder.redirect(title, page);
  if (converted.length > 0) {
    reporter.warn(
      `This wiki is written in two scripts. Links to ${counted(converted.length, 'title')} were credited to the page that has that title in the other script.`,
    );
  }
  resolver?.warnOfDoubts(options.existingOnly ?? false, reporter);
  return builder.build(options, reporter);
}
