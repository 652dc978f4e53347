/**
 * The stores of a home, and the rule for deleting one.
 *
 *     current-store         the name of the store in use; replacing this file commits a new store
 *     stores/NAME/          a Neo4j data folder
 *     stores/NAME.discard   our mark: NAME may be deleted while the store that this file names is the current one
 *
 * A new store is marked with the old one's name, and just before the commit the old one with the new one's. So the
 * rename that commits also decides which of the two goes. A store without a mark is never deleted: it may be a copy
 * that the user put back, and version 1.0.0 wrote no marks.
 */
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../common/errors.js';
import { namesIn, readIfThere, removeFile, writePrivateFile } from './small-files.js';

const STORE_NAME = /^[0-9a-f]{12}$/;
const MARK_NAME = /^([0-9a-f]{12})\.discard$/;
/** In a mark, for a home that has no current store. */
const NO_STORE = 'none';

export class Stores {
  readonly folder: string;
  private readonly pointer: string;
  private committing: Promise<void> = Promise.resolve();

  constructor(home: string) {
    this.folder = join(home, 'stores');
    this.pointer = join(home, 'current-store');
  }

  /** Undefined for a home that holds no data. Throws if it holds some, and it is not known which store is in use. */
  current(): string | undefined {
    const name = readIfThere(this.pointer)?.trim();
    if (name !== undefined && this.names().includes(name)) return name;
    const found = this.keptUnder(NO_STORE);
    if (found.length === 0) return undefined;
    const problem =
      name === undefined ? 'is missing' : STORE_NAME.test(name) ? `names ${name}, which is not there` : 'is damaged';
    const [which, them] = found.length === 1 ? ['that name', 'it'] : ['one of those names', 'them'];
    throw new UsageError(
      `${this.pointer} ${problem}, but ${this.folder} holds data in ${found.join(' and ')}. Nothing was deleted. ` +
        `To use the data, write ${which} in the file. To start with an empty database, move ${them} out of that folder.`,
    );
  }

  /** The stores that are neither current nor ours to delete. */
  unused(): string[] {
    const current = this.current();
    return this.keptUnder(current ?? NO_STORE).filter((name) => name !== current);
  }

  /** Whether there is anything for `deleteDiscarded` to do. */
  hasMarks(): boolean {
    return this.marked().length > 0;
  }

  /** Makes an empty store, which is deleted again unless it is committed. */
  create(): string {
    const name = randomBytes(6).toString('hex');
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(this.markFile(name), this.current() ?? NO_STORE);
    mkdirSync(join(this.folder, name), { mode: 0o700 });
    return name;
  }

  commit(name: string): Promise<void> {
    const old = this.current();
    if (old) writeFileSync(this.markFile(old), name);
    return (this.committing = writePrivateFile(this.pointer, `${name}\n`).then(() => removeFile(this.markFile(name))));
  }

  /** Waits for a commit that is under way, which Ctrl-C must not overtake. */
  async settled(): Promise<void> {
    await this.committing.catch(() => undefined);
  }

  async deleteDiscarded(): Promise<void> {
    const current = this.current() ?? NO_STORE;
    for (const name of this.marked()) {
      if (name !== current && readIfThere(this.markFile(name)) === current) {
        await rm(join(this.folder, name), { recursive: true, force: true, maxRetries: 5 });
      }
      removeFile(this.markFile(name));
    }
  }

  private names(): string[] {
    return namesIn(this.folder).filter((name) => STORE_NAME.test(name));
  }

  private marked(): string[] {
    return namesIn(this.folder).flatMap((name) => MARK_NAME.exec(name)?.[1] ?? []);
  }

  private keptUnder(current: string): string[] {
    return this.names().filter((name) => readIfThere(this.markFile(name)) !== current);
  }

  private markFile(name: string): string {
    return join(this.folder, `${name}.discard`);
  }
}
