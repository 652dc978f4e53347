/** Notes, during a read, which kind of input the publications come from, and whose person pages are among them. */
import { largestFirst, type Coverage, type InputKind, type KeyedName } from '../../../input/coverage.js';
import { RecordRow, textOf, type Batch } from './batch.js';
import { describesPerson } from './record.js';

export class CoverageCounter {
  private readonly publications: Map<InputKind, number> = new Map();
  private readonly owners: Map<string, KeyedName> = new Map();
  private kindOfFile: InputKind = 'dump';
  /** The page that is being read. Its key is empty while it is not known. */
  private page?: { key: string; readonly name: string };

  /** A page that the file before left open was cut short, and does not count. */
  startFile(isSearchAnswer: boolean): void {
    this.kindOfFile = isSearchAnswer ? 'searchAnswers' : 'dump';
    this.page = undefined;
  }

  /** One file may hold many pages, as when they are piped in. */
  startPage(owner: KeyedName): void {
    this.page = { ...owner };
  }

  endPage(isWhole: boolean): void {
    const { key, name } = this.page ?? {};
    const owner = key || name;
    if (owner && isWhole) this.owners.set(owner, { key: owner, name: name || owner });
    this.page = undefined;
  }

  add({ records, texts }: Batch, from: number, to: number): void {
    let count = 0;
    for (let row = from; row < to; row += RecordRow.SIZE) {
      if (!describesPerson(records[row + RecordRow.KIND])) count++;
      // Older pages have no pid in their first tag. The first person record is the owner's; those of namesakes follow.
      else if (this.page?.key === '') this.page.key = textOf(texts, records, row + RecordRow.KEY);
    }
    const kind = this.page ? 'personPages' : this.kindOfFile;
    if (count > 0) this.publications.set(kind, (this.publications.get(kind) ?? 0) + count);
  }

  finish(): Coverage {
    return { kinds: largestFirst(this.publications), pages: [...this.owners.values()] };
  }
}
