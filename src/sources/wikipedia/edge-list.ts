/** Plain lists of links, `from<TAB>to`. They have no revisions, so they are kept apart from the history. */
import type { Reporter } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import { IntList } from '../../graph/int-list.js';
import { edgeCells, type EdgeLayout } from '../../input/edge-layout.js';
import { decodeText } from '../../input/encoding.js';
import type { WikipediaOptions } from '../../options/load.js';
import { WikiGraphBuilder } from './graph-builder.js';
import { storedTitle } from './mediawiki/titles.js';
import type { OnFault, Scanner } from './scanner.js';
import { LineSplitter } from './snap/line-splitter.js';

export class EdgeLists {
  private readonly builder: WikiGraphBuilder = new WikiGraphBuilder();
  private readonly targets: IntList = new IntList();
  /** Each title's links form a chain: `lastLink` by title, then `previousLink` by link. -1 ends it. */
  private readonly lastLink: IntList = new IntList();
  private readonly previousLink: IntList = new IntList();

  get size(): number {
    return this.targets.length;
  }

  /** `wasCut` tells at the end whether the file broke off, in which case its last line may be half a link. */
  scanner(layout: EdgeLayout, onFault: OnFault, wasCut: () => boolean): Scanner {
    let line = 0;
    const lines = new LineSplitter((bytes, start, end) => {
      // Excel for Mac ends lines with a CR alone.
      for (const text of decodeText(bytes.subarray(start, end)).replace(/\r$/, '').split('\r')) {
        const cells = ++line > layout.headerLines ? edgeCells(text, layout.separator) : [];
        if (cells.length === 0) continue;
        const [from, to] = [layout.from, layout.to].map((column) => storedTitle(cells[column] ?? ''));
        if (cells.length > layout.columns) onFault(line, `it has ${cells.length} columns instead of ${layout.columns}`);
        else if (from === '' || to === '') onFault(line, 'it does not name both ends of a link');
        else if (!isHeadingRow(cells, layout)) this.add(from, to);
      }
    });
    return { write: (chunk) => lines.write(chunk), end: () => void (wasCut() || lines.end()) };
  }

  /** Call it once. A title exists if a link starts at it. */
  build(options: WikipediaOptions, reporter: Reporter): Promise<Graph> {
    const [targets, previous] = [this.targets.values, this.previousLink.values];
    this.lastLink.view().forEach((last, title) => {
      if (last < 0) return;
      this.builder.setLinks(title, (add) => {
        for (let link = last; link >= 0; link = previous[link]) add(targets[link]);
      });
    });
    return this.builder.build(options, reporter);
  }

  private add(from: string, to: string): void {
    const source = this.builder.titles.intern(from);
    while (this.lastLink.length <= source) this.lastLink.push(-1);
    this.previousLink.push(this.lastLink.values[source]);
    this.lastLink.values[source] = this.targets.length;
    this.targets.push(this.builder.titles.intern(to));
  }
}

/** The headings come again where lists were joined end to end. */
function isHeadingRow(cells: readonly string[], { headings }: EdgeLayout): boolean {
  return headings !== undefined && cells.every((cell, column) => cell === headings[column]);
}
