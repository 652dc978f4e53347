/**
 * The Neo4j that dblp runs for the user, one per home. Almost every command only asks for a server that is already
 * up, so that path reads a few small files, and the code that installs and starts one is imported when needed.
 */
import { resolve } from 'node:path';
import { requireDiskSpace } from '../common/disk-space.js';
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { RESERVE_BYTES } from './disk-reserve.js';
import { Home } from './home.js';
import { describeHolder, type Holder } from './lock.js';
import type { NewStore } from './new-store.js';
import { killMarked } from './processes.js';
import type { Runtime, ServerTuning } from './runtime.js';
import { infoOf, type ServerInfo } from './server-info.js';
import { currentServer, liveServer, shutDown, withLeftoversRemoved, removeLeftovers } from './clean-up.js';

export type { NewStore, ServerInfo };

export interface ServerOptions {
  readonly home: string;
  /** Bytes for the CLI and the server together. */
  readonly memoryBudget?: number;
  readonly tuning?: ServerTuning;
}

function refuseDuringLoad(holder: Holder): never {
  throw new UsageError(
    `A load is running, and is replacing the database: ${describeHolder(holder)}. Wait for it to end, then try again.`,
  );
}

export class ManagedServer {
  readonly home: string;
  private readonly files: Home;
  private runtime?: Runtime;

  constructor(
    private readonly options: ServerOptions,
    private readonly reporter: Reporter,
  ) {
    this.home = resolve(options.home);
    this.files = new Home(this.home);
  }

  /** Checks Java, and fetches the jars if they are missing or damaged. Starts nothing. */
  async prepare(): Promise<void> {
    await this.prepared();
  }

  /** Makes the class archive now. Otherwise that is done in the background, after this process has ended. */
  async prepareQuickStarts(): Promise<void> {
    const { makeArchive } = await import('./class-archive.js');
    await makeArchive(await this.prepared(), this.reporter);
  }

  async hasStore(): Promise<boolean> {
    return this.files.exists() && this.files.stores.current() !== undefined;
  }

  /** The server, if it is up on the current store. Changes nothing. */
  async running(): Promise<ServerInfo | undefined> {
    const record = this.files.exists() ? await currentServer(this.files) : undefined;
    return record && infoOf(this.files, record);
  }

  async start(): Promise<ServerInfo & { started: boolean }> {
    const { files } = this;
    await this.refuseIfReplacing();
    const info = await this.running();
    if (info?.password && !files.stores.hasMarks()) return { ...info, started: false };
    return this.inControl('start', () => this.startUnlessRunning());
  }

  /** Replaces the server process `pid`, whose database no longer works, unless another command already has. */
  async restart(pid: number): Promise<ServerInfo> {
    return this.inControl('restart', async () => {
      if ((await liveServer(this.files))?.pid === pid) {
        await this.requireDiskSpace(0);
        this.reporter.info('Neo4j stopped working after a failed write, as on a full disk, so it is restarted.');
        // An orderly stop would write the rest of the failed transaction to the wrong place in the log.
        await killMarked(this.files.mark);
      }
      return this.startUnlessRunning();
    });
  }

  /** Returns whether a server was running. */
  async stop(): Promise<boolean> {
    const { files } = this;
    if (!files.exists()) return false;
    await this.refuseIfReplacing();
    return this.inControl('stop', async () => {
      const wasUp = (await liveServer(files)) !== undefined;
      await shutDown(files, this.reporter);
      await removeLeftovers(files);
      return wasUp;
    });
  }

  /** Throws unless the server has room to write about `bytes`. */
  async requireDiskSpace(bytes: number): Promise<void> {
    await requireDiskSpace(this.home, bytes + RESERVE_BYTES);
  }

  /** The job of the command that is the home's writer now, if there is one. */
  async writingJob(): Promise<string | undefined> {
    return this.files.exists() ? (await this.files.lock('write').holder())?.job : undefined;
  }

  /** Runs `work` as the home's only writer. */
  async withWriteLock<T>(job: string, work: () => Promise<T>): Promise<T> {
    this.files.create();
    const refuse = (holder: Holder): never => {
      throw new UsageError(
        `Another command is writing to this database: ${describeHolder(holder)}. Wait for it to end, then try again.`,
      );
    };
    return this.files.lock('write').hold(job, refuse, work);
  }

  /** Lets `work` build a store of up to `diskBytes`, with its input. Unless it commits, the old store stays current. */
  async withNewStore<T>(diskBytes: number, work: (store: NewStore) => Promise<T>): Promise<T> {
    this.files.create();
    const runtime = await this.prepared();
    const { withNewStore } = await import('./new-store.js');
    return this.files
      .lock('swap')
      .hold('load', refuseDuringLoad, () => this.inControl('load', () => withNewStore(runtime, diskBytes, work)));
  }

  /** Writes a dump of the current store. The server stops meanwhile, and is started again if it was up. */
  async backUp(file: string): Promise<void> {
    const runtime = await this.prepared();
    const { writeDump } = await import('./dump.js');
    await this.inControl('back up', async () => {
      const wasUp = await this.running();
      await writeDump(runtime, file).catch(async (error: unknown) => {
        const interrupted = error instanceof Error && error.name === 'AbortError';
        if (wasUp && !interrupted) await this.startUnlessRunning().catch(() => undefined);
        throw error;
      });
      if (wasUp) await this.startUnlessRunning();
    });
  }

  private startUnlessRunning(): Promise<ServerInfo & { started: boolean }> {
    const { files } = this;
    return withLeftoversRemoved(files, async (signal) => {
      const info = await this.running();
      if (info?.password) return { ...info, started: false };
      const { startCurrent } = await import('./start-current.js');
      const record = await startCurrent(await this.prepared(), signal);
      for (const name of files.stores.unused()) {
        this.reporter.info(`${files.path('stores', name)} is not in use. Delete it if you do not need it.`);
      }
      return { ...infoOf(files, record), started: true };
    });
  }

  private async prepared(): Promise<Runtime> {
    const { prepareRuntime } = await import('./prepare-runtime.js');
    const { memoryBudget, tuning } = this.options;
    return (this.runtime ??= { ...(await prepareRuntime(this.files, memoryBudget, this.reporter)), tuning });
  }

  private async refuseIfReplacing(): Promise<void> {
    const holder = await this.files.lock('swap').holder();
    if (holder) refuseDuringLoad(holder);
  }

  /** Starts and stops wait their turn, but not behind a load, which takes minutes. */
  private async inControl<T>(job: string, work: () => Promise<T>): Promise<T> {
    this.files.create();
    const describeWait = (holder: Holder): string =>
      holder.job === 'load' ? refuseDuringLoad(holder) : `Waiting for process ${holder.pid} to ${holder.job} Neo4j`;
    return this.files.lock('control').queue(job, this.reporter, describeWait, work);
  }
}
