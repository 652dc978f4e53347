/**
 * A lock between processes that a dead holder gives up at once. (The lock libraries wait for a time-out instead,
 * and lose a lock whose holder is busy for that long.) Each contender writes a claim named after its process, then
 * looks for other live claims, and withdraws if it sees one. Two can both withdraw, but never both stay.
 */
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withCleanup } from '../common/cleanup.js';
import { isDiskFullError } from '../common/disk-space.js';
import type { Reporter, Step } from '../common/reporter.js';
import { startTimeOf } from './processes.js';
import { namesIn, readJson, removeFile } from './small-files.js';

export interface Holder {
  readonly job: string;
  readonly pid: number;
  readonly since: string;
}

/** Rounds after which a rival is taken to hold the lock, and not merely to be contending for it too. */
const LOCK_ROUNDS = 5;

let ownStartTime: Promise<string | undefined> | undefined;

export class Lock {
  constructor(
    private readonly folder: string,
    private readonly name: string,
  ) {}

  /** The live process with a claim other than `ownClaim`. Dead processes' claims are removed on the way. */
  async holder(ownClaim?: string): Promise<Holder | undefined> {
    for (const claim of namesIn(this.folder)) {
      const [name, id, startTime] = claim.split('.');
      if (name !== this.name || claim === ownClaim) continue;
      const path = join(this.folder, claim);
      const pid = Number(id);
      if (pid > 0 && startTime !== undefined && (await startTimeOf(pid)) === startTime) {
        return { job: 'another command', since: new Date().toISOString(), ...readJson<Partial<Holder>>(path), pid };
      }
      removeFile(path);
    }
    return undefined;
  }

  /** One attempt. Returns the function that releases the lock, or the rival. */
  async tryToTake(job: string): Promise<(() => void) | Holder> {
    const startTime = await (ownStartTime ??= startTimeOf(process.pid));
    const claim = [this.name, process.pid, startTime, randomBytes(4).toString('hex')].join('.');
    const release = (): void => removeFile(join(this.folder, claim));
    mkdirSync(this.folder, { recursive: true });
    try {
      writeFileSync(join(this.folder, claim), JSON.stringify({ job, since: new Date().toISOString() }));
    } catch (error) {
      // The name is the claim, so an empty file will do, and a server can be stopped on a full disk.
      if (!isDiskFullError(error) || !existsSync(join(this.folder, claim))) throw error;
    }
    const rival = await this.holder(claim);
    if (rival) release();
    return rival ?? release;
  }

  /** Runs `work` under the lock. While another holds it, `whenBusy` is called again and again; it may throw. */
  async hold<T>(job: string, whenBusy: (holder: Holder) => void, work: () => Promise<T>): Promise<T> {
    for (let round = 1; ; round++) {
      const outcome = (await this.holder()) ?? (await this.tryToTake(job));
      if (typeof outcome === 'function') return withCleanup(outcome, work);
      if (round >= LOCK_ROUNDS) whenBusy(outcome);
      await sleep(5 + Math.random() * 40);
    }
  }

  /** Like `hold`, but waits its turn, as a step that `describeWait` names. That may throw instead. */
  async queue<T>(
    job: string,
    reporter: Reporter,
    describeWait: (holder: Holder) => string,
    work: () => Promise<T>,
  ): Promise<T> {
    let waiting: Step | undefined;
    const wait = (holder: Holder): void => {
      const label = describeWait(holder);
      waiting ??= reporter.step(label);
    };
    const stopWaiting = (): void => {
      waiting?.finish();
      waiting = undefined;
    };
    return this.hold(job, wait, () => {
      stopWaiting();
      return work();
    }).finally(stopWaiting);
  }
}

/** `load (process 4711, since 14:03:22)`. */
export function describeHolder({ job, pid, since }: Holder): string {
  return `${job} (process ${pid}, since ${new Date(since).toTimeString().slice(0, 8)})`;
}
