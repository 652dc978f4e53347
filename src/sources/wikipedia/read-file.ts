/** Wikipedia's side of the input loop: each file goes to the scanner of its format. */
import { counted, formatCount } from '../../common/wording.js';
import { edgeLayoutOf } from '../../input/edge-layout.js';
import type { InputFile } from '../../input/files.js';
import { FORMAT_HEAD_BYTES } from '../../input/formats.js';
import type { FileContent, FileOutcome, SourceReader } from '../../input/source-reader.js';
import { EdgeLists } from './edge-list.js';
import type { History } from './history.js';
import { DumpScanner } from './mediawiki/dump-scanner.js';
import type { OnFault, Scanner } from './scanner.js';
import { SnapScanner } from './snap/snap-scanner.js';
import { OneWikiCheck, SNAP_WIKI } from './wiki-identity.js';

export const WIKIPEDIA_INPUT_ADVICE: string =
  "Give SNAP's wiki-meta revision history, a MediaWiki XML dump with the pages' text, or an edge list: " +
  'a table of just two columns, or with the headings from and to.';

export class WikipediaFileReader implements SourceReader {
  readonly name: string = 'Wikipedia';
  readonly advice: string = WIKIPEDIA_INPUT_ADVICE;
  readonly edges: EdgeLists = new EdgeLists();
  readonly edgeFiles: InputFile[] = [];
  hasReadSnap: boolean = false;
  private readonly oneWiki: OneWikiCheck = new OneWikiCheck();

  constructor(
    private readonly history: History,
    private readonly partial: boolean,
  ) {}

  async read(content: FileContent): Promise<FileOutcome> {
    let first: { is: 'cut' | 'broken'; problem: string } | undefined;
    let faults = 0;
    let ended = false;
    const scanner = this.scannerFor(content, (line, what) => {
      first ??= {
        is: ended && content.format !== 'edge-list' ? 'cut' : 'broken',
        problem: `${content.file.name}, line ${formatCount(line)}: ${what}`,
      };
      faults++;
    });
    if (!scanner) return { is: 'foreign' };
    for await (const chunk of content.chunks) {
      scanner.write(chunk);
      if (first && !this.partial) return first;
    }
    ended = true;
    scanner.end();
    if (!first) return { is: 'whole' };
    const more = faults > 1 ? `, and it has ${counted(faults - 1, 'more fault')}` : '';
    return { ...first, problem: first.problem + more };
  }

  private scannerFor({ file, format, head, wasCut }: FileContent, onFault: OnFault): Scanner | undefined {
    if (format === 'mediawiki')
      return new DumpScanner(this.history, onFault, (wiki) => this.oneWiki.add(wiki, file.name));
    if (format === 'snap') {
      this.oneWiki.add(SNAP_WIKI, file.name);
      this.hasReadSnap = true;
      return new SnapScanner(this.history, onFault);
    }
    const layout = format === 'edge-list' && edgeLayoutOf(head.toString('utf8', 0, FORMAT_HEAD_BYTES));
    if (!layout) return undefined;
    this.edgeFiles.push(file);
    return this.edges.scanner(layout, onFault, wasCut);
  }
}
