/** The built CLI on a new, scratch DBLP_HOME, out of reach of the user's settings and database. */
import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { withCleanup } from '../../src/common/cleanup.js';
import { packagePath } from '../../src/common/package-path.js';
import { silent } from '../../src/common/reporter.js';
import { ManagedServer, type ServerInfo } from '../../src/server/managed-server.js';
import type { Options } from '../options.js';
import { run, type Run } from './run.js';

const SETTINGS = /^(NEO4J_|DBLP_(FILE|ITERATIONS|DAMPING|LOG_LEVEL)$|NODE_OPTIONS$)/;

/** `program` is the command line to run, if not this release's. */
type StoreOptions = Pick<Options, 'memory'> & { readonly program?: string };

export class Store {
  readonly server: ManagedServer;
  private readonly program: string;
  private readonly env: NodeJS.ProcessEnv;

  constructor(
    readonly folder: string,
    { memory, program = packagePath('bin', 'run.js') }: StoreOptions,
  ) {
    this.program = program;
    const home = join(folder, 'home');
    const inherited = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
    this.env = { ...Object.fromEntries(inherited), DBLP_HOME: home, ...(memory && { DBLP_MEMORY: memory.setting }) };
    this.server = new ManagedServer({ home }, silent);
  }

  dblp<Json>(...args: string[]): Promise<Run<Json>> {
    return this.dblpEnding(0, args);
  }

  async dblpEnding<Json>(exitCode: number, args: readonly string[]): Promise<Run<Json>> {
    const server = (await this.server.running())?.pid;
    return run(process.execPath, [this.program, ...args], {
      cwd: this.folder,
      env: this.env,
      server,
      exitCode,
    });
  }

  /** For a command that goes on running. */
  spawn(...args: string[]): ChildProcessByStdio<null, Readable, null> {
    const options = { cwd: this.folder, env: this.env };
    return spawn(process.execPath, [this.program, ...args], {
      ...options,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  }

  async start(): Promise<ServerInfo> {
    await this.dblp('db', 'start');
    return this.server.start();
  }
}

export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'dblp-bench-'));
  return withCleanup(
    () => rm(folder, { recursive: true, force: true }),
    () => work(folder),
  );
}

/** A command with `--engine memory --json`, which needs no server. */
export function runInMemory<Json>(options: Options, ...args: string[]): Promise<Run<Json>> {
  return withScratch((folder) => new Store(folder, options).dblp(...args, '--engine', 'memory', '--json'));
}

export function runInMemoryAsText(options: Options, ...args: string[]): Promise<Run> {
  return withScratch((folder) => new Store(folder, options).dblp(...args, '--engine', 'memory'));
}

/** The jars are fetched first, so that no measurement includes their download. */
export function withStore<T>(options: StoreOptions, work: (store: Store) => Promise<T>): Promise<T> {
  return withScratch(async (folder) => {
    const store = new Store(folder, options);
    await store.server.prepareQuickStarts();
    return withCleanup(
      async () => void (await store.server.stop()),
      () => work(store),
    );
  });
}
