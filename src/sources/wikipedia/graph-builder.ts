/**
 * Articles and their link targets become the graph here, whoever read them. Repeated links count once, a link to
 * itself not at all, and a title that is only linked to is an article too.
 * All targets lie in one list, in which each page owns a range; `build` removes the repeats in place.
 */
import { inSlices, inStep, silent, type Reporter } from '../../common/reporter.js';
import { counted, formatCount } from '../../common/wording.js';
import type { Graph } from '../../graph/graph.js';
import { IntList } from '../../graph/int-list.js';
import { StringPool } from '../../graph/string-pool.js';
import type { WikipediaOptions } from '../../options/load.js';
import { followRedirects, NO_ARTICLE } from './follow-redirects.js';
import { LINKS_TO, WIKI_PAGE, WIKIPEDIA } from './schema.js';

/** Neo4j cannot index a longer key. No real title is longer than 255 bytes. */
export const MAX_TITLE_BYTES = 8000;

export class WikiGraphBuilder {
  private readonly targets: IntList = new IntList();
  /** By title. `exists` is 0 for a title that is only linked to; `next` is the title itself unless it redirects. */
  private readonly starts: IntList = new IntList();
  private readonly ends: IntList = new IntList();
  private readonly exists: IntList = new IntList();
  private readonly next: IntList = new IntList();

  /** The titles already in the pool are pages that exist. */
  constructor(readonly titles: StringPool = new StringPool()) {
    this.coverTitles();
    this.exists.values.fill(1, 0, titles.size);
  }

  /** Adds a page that exists, with all its links. */
  addArticle(title: string, targets: Iterable<string> = []): void {
    const page = this.titles.intern(title);
    this.setLinks(page, (add) => {
      for (const target of targets) if (target !== '') add(this.titles.intern(target));
    });
  }

  /** The same by numbers in `titles`: `list` calls `add` for each target. */
  setLinks(page: number, list: (add: (target: number) => void) => void): void {
    const start = this.targets.length;
    list(this.addTarget);
    this.coverTitles();
    this.exists.values[page] = 1;
    this.starts.values[page] = start;
    this.ends.values[page] = this.targets.length;
  }

  /** Credits the links to `page` to `target`, a title's number or `NO_ARTICLE`, and leaves the page out. */
  redirect(page: number, target: number): void {
    this.next.values[page] = target;
  }

  /** Call it once. */
  async build(options: Pick<WikipediaOptions, 'existingOnly'> = {}, reporter: Reporter = silent): Promise<Graph> {
    const credited = followRedirects(this.next.view());
    this.leaveOut(credited, options.existingOnly ?? false, reporter);
    const inLinks = await this.deduplicateLinks(credited, reporter);
    const kept = credited.map((end, title) =>
      end === title && (this.exists.values[title] === 1 || inLinks[title] > 0) ? title : NO_ARTICLE,
    );
    return this.graphOf(withoutGaps(kept), inLinks);
  }

  private readonly addTarget = (target: number): void => this.targets.push(target);

  private coverTitles(): void {
    for (let title = this.next.length; title < this.titles.size; title++) {
      this.starts.push(0);
      this.ends.push(0);
      this.exists.push(0);
      this.next.push(title);
    }
  }

  private leaveOut(credited: Int32Array, existingOnly: boolean, reporter: Reporter): void {
    let tooLong = 0;
    credited.forEach((end, title) => {
      if (end === NO_ARTICLE) return;
      const fits = this.titles.end(end) - this.titles.start(end) <= MAX_TITLE_BYTES;
      if (!fits) tooLong++;
      if (!fits || (existingOnly && this.exists.values[end] === 0)) credited[title] = NO_ARTICLE;
    });
    if (tooLong === 0) return;
    reporter.warn(
      `Left out ${counted(tooLong, 'title')} of more than ${formatCount(MAX_TITLE_BYTES)} bytes, ` +
        'which no article can have and Neo4j cannot index.',
    );
  }

  /** Rewrites each page's range to hold every credited target once, and returns the titles' numbers of in-links. */
  private async deduplicateLinks(credited: Int32Array, reporter: Reporter): Promise<Int32Array> {
    const [targets, starts, ends] = [this.targets.values, this.starts.values, this.ends.values];
    const inLinks = new Int32Array(credited.length);
    const lastSource = new Int32Array(credited.length).fill(-1);
    const deduplicate = (page: number): void => {
      const end = credited[page] === page ? ends[page] : starts[page];
      let kept = starts[page];
      for (let at = kept; at < end; at++) {
        const target = credited[targets[at]];
        if (target === NO_ARTICLE || target === page || lastSource[target] === page) continue;
        lastSource[target] = page;
        inLinks[target]++;
        targets[kept++] = target;
      }
      ends[page] = kept;
    };
    await inStep(
      reporter,
      'Counting links',
      (step) =>
        inSlices(credited.length, (from, to) => {
          for (let page = from; page < to; page++) deduplicate(page);
          step.update(to);
        }),
      { total: credited.length, unit: 'titles' },
    );
    return inLinks;
  }

  /** `ids` holds the title of each node. */
  private graphOf(ids: Int32Array, inLinksByTitle: Int32Array): Graph {
    const targets = this.targets.view();
    if (ids.length < this.titles.size) {
      const nodeOf = new Int32Array(this.titles.size);
      ids.forEach((title, node) => (nodeOf[title] = node));
      for (let at = 0; at < targets.length; at++) targets[at] = nodeOf[targets[at]];
    }
    const starts = ids.map((title) => this.starts.values[title]);
    const outLinks = ids.map((title, node) => this.ends.values[title] - starts[node]);
    const inLinks = ids.map((title) => inLinksByTitle[title]);
    return wikiGraphOf(this.titles, ids, { starts, targets, inLinks, outLinks });
  }
}

function withoutGaps(titles: Int32Array): Int32Array {
  let size = 0;
  for (const title of titles) if (title !== NO_ARTICLE) titles[size++] = title;
  return titles.subarray(0, size);
}

type LinkArrays = Record<'starts' | 'targets' | 'inLinks' | 'outLinks', Int32Array>;

function wikiGraphOf(pool: StringPool, ids: Int32Array, { starts, targets, inLinks, outLinks }: LinkArrays): Graph {
  return {
    schema: WIKIPEDIA,
    nodes: [
      {
        kind: WIKI_PAGE,
        size: ids.length,
        columns: [
          { type: 'text', pool, ids },
          { type: 'integer', values: inLinks },
          { type: 'integer', values: outLinks },
        ],
      },
    ],
    links: [
      {
        kind: LINKS_TO,
        size: outLinks.reduce((sum, count) => sum + count, 0),
        from: (source) => ({
          count: outLinks[source],
          targets: targets.subarray(starts[source], starts[source] + outLinks[source]),
          columns: [],
        }),
      },
    ],
  };
}
