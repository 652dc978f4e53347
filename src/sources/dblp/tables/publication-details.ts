/** What `--publications` keeps of each publication besides its numbers: its key, type, title and addresses. */
import { hash } from 'node:crypto';
import { IntList } from '../../../graph/int-list.js';
import type { StringPool } from '../../../graph/string-pool.js';
import { detailsOf, hasText, intern, RecordRow, textOf, type Batch } from '../xml/batch.js';
import { TextSpool } from './text-spool.js';

/** The texts of a row of the spool, in order. */
export const SPOOLED_TEXTS = ['title', 'doi', 'url'] as const;

const DOI_ADDRESS = /^https?:\/\/(?:[\w-]+\.)*doi\.(?:[\w-]+\.){0,9}org\/(10\..+)/i;

export class PublicationDetails {
  /** By publication id. */
  readonly keyIds: IntList = new IntList();
  /** Places in `RECORD_TAGS`. */
  readonly types: IntList = new IntList();
  readonly texts: TextSpool = new TextSpool();

  constructor(readonly keys: StringPool) {}

  add(batch: Batch, row: number): void {
    const { records, texts } = batch;
    const title = titleOf(batch, row);
    const addresses = detailsOf(batch, row, 'ee').map(({ text }) => text);
    const hasKey = hasText(records, row + RecordRow.KEY);
    this.keyIds.push(hasKey ? intern(this.keys, texts, records, row + RecordRow.KEY) : this.madeUpKey(batch, row));
    this.types.push(records[row + RecordRow.KIND]);
    this.texts.add([title, addresses.map(doiOfAddress).find(Boolean) ?? '', addresses[0] ?? '']);
  }

  /** A record without a key gets one from its content, so that it is the same in the next load. */
  private madeUpKey(batch: Batch, row: number): number {
    const { records, texts } = batch;
    const content = [titleOf(batch, row), records[row + RecordRow.YEAR], textOf(texts, records, row + RecordRow.VENUE)];
    const base = `unkeyed/${hash('sha1', content.join('\n')).slice(0, 16)}`;
    return this.keys.intern(this.keys.find(base) < 0 ? base : `${base}-${this.keyIds.length}`);
  }
}

export function titleOf(batch: Batch, row: number): string {
  return detailsOf(batch, row, 'title')[0]?.text ?? '';
}

/** The DOI that an address stands for; empty for any other address. */
export function doiOfAddress(address: string): string {
  const doi = DOI_ADDRESS.exec(address)?.[1] ?? '';
  // Only escapes of visible ASCII are undone, so that no DOI gains a line break.
  return doi.replace(/%(2[1-9a-f]|[3-6][\da-f]|7[\da-e])/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
