/**
 * The files of one managed server.
 *
 *     dblp-layout              the version of this layout
 *     current-store, stores/   the data (see stores.ts)
 *     server.json              the server that last came up: its process, store and ports
 *     password, conf/, logs/, locks/
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import { Lock } from './lock.js';
import type { Ports } from './ports.js';
import { markOf } from './processes.js';
import { namesIn, readIfThere, readJson, writePrivateFile } from './small-files.js';
import { Stores } from './stores.js';

export interface ServerRecord {
  readonly pid: number;
  readonly store: string;
  readonly ports: Ports;
}

const LAYOUT = 1;
const LAYOUT_FILE = 'dblp-layout';
const OUR_NAMES = ['current-store', 'stores', 'server.json', 'password', 'conf', 'logs', 'locks'];

export class Home {
  readonly passwordFile: string;
  readonly logFile: string;
  readonly stores: Stores;

  constructor(readonly folder: string) {
    this.passwordFile = this.path('password');
    this.logFile = this.path('logs', 'server.log');
    this.stores = new Stores(folder);
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  get mark(): string {
    return markOf(this.folder);
  }

  lock(name: 'write' | 'control' | 'swap'): Lock {
    return new Lock(this.path('locks'), name);
  }

  /** Whether the folder is a home already. One that a later version wrote is refused. */
  exists(): boolean {
    const layout = readIfThere(this.path(LAYOUT_FILE));
    if (Number(layout) > LAYOUT) {
      throw new UsageError(
        `${this.folder} was written by a newer dblp (layout ${Number(layout)}; this one knows ${LAYOUT}). ` +
          'Install the latest version, or set DBLP_HOME to another folder.',
      );
    }
    return layout !== undefined;
  }

  create(): void {
    const taken = namesIn(this.folder).find((name) => OUR_NAMES.includes(name));
    if (this.exists()) return;
    const advice = 'Set DBLP_HOME to a new or empty folder that you can write to.';
    if (taken)
      throw new UsageError(`${this.folder} is not a dblp home, and dblp would overwrite its ${taken}. ${advice}`);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(this.path(LAYOUT_FILE), `${LAYOUT}\n`);
    } catch (error) {
      throw new UsageError(`The database cannot be kept in ${this.folder} (${messageOf(error)}). ${advice}`);
    }
  }

  password(): string | undefined {
    return readIfThere(this.passwordFile)?.replace(/\r?\n$/, '') || undefined;
  }

  lastServer(): ServerRecord | undefined {
    const record = readJson<ServerRecord>(this.path('server.json'));
    const numbers = [record?.pid, record?.ports?.bolt, record?.ports?.http];
    return numbers.every((value) => Number.isInteger(value) && Number(value) > 0) ? record : undefined;
  }

  recordServer(record: ServerRecord): Promise<void> {
    return writePrivateFile(this.path('server.json'), JSON.stringify(record));
  }
}
