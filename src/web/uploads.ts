/** The lists that were uploaded. They stay in memory, and a request names one by its id. */
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { printable } from '../common/printable.js';
import { excerpt, formatBytes } from '../common/wording.js';
import { LIST_LIMITS } from '../input/table/limits.js';
import { fileNameOf } from '../options/describe.js';
import { Refusal } from './refusal.js';

export interface Upload {
  readonly name: string;
  readonly content: Buffer;
}

const MOST_KEPT = 200;
const MOST_KEPT_BYTES = 3 * LIST_LIMITS.textBytes;

export class Uploads {
  private readonly kept: LRUCache<string, Upload> = new LRUCache({ max: MOST_KEPT, maxSize: MOST_KEPT_BYTES });

  /** The id follows from the name and the content, so an address works again once the same file is uploaded again. */
  async add(
    typedName: string,
    body: AsyncIterable<Buffer>,
    announcedBytes: number,
  ): Promise<{ id: string; name: string }> {
    const name = excerpt(printable(fileNameOf(typedName))) || 'list';
    const check = (bytes: number): void => {
      if (bytes <= LIST_LIMITS.textBytes) return;
      throw new Refusal(
        413,
        `${name} holds over ${formatBytes(LIST_LIMITS.textBytes)}, which is the limit for a list. Check that it is the file you meant.`,
      );
    };
    check(announcedBytes);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of body) {
      check((size += chunk.length));
      chunks.push(chunk);
    }
    const content = Buffer.concat(chunks);
    const id = createHash('sha256').update(`${name}\n`).update(content).digest('hex').slice(0, 24);
    this.kept.set(id, { name, content }, { size: size + 1 });
    return { id, name };
  }

  find(id: string): Upload | undefined {
    return this.kept.get(id);
  }

  /** Anything but an id is refused alike, so a request cannot name a path. */
  get(id: string, option: string): Upload {
    const found = this.find(id);
    if (found) return found;
    throw new Refusal(
      400,
      `The ${option} must be an uploaded list, and the explorer does not hold this one: it keeps lists only while it runs. Upload the same file again, and this address works as before.`,
    );
  }
}
