/**
 * The folders that a job makes for itself. A job that ends well removes them as its last statement; after one that
 * does not, they are removed from here.
 */
import { randomBytes } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { codeOf, messageOf, UsageError } from '../common/errors.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { isLocalMaster, SCRATCH_SETTING, type Cluster } from './cluster.js';
import { localPath, nameOfPlace, placeOf, within } from './places.js';
import { runSession } from './session.js';
import { sql, type Sql } from './sql.js';

export interface Workspace {
  /** Holds the job's tables. */
  readonly scratch: string;
  /** Holds the results until they are whole. It lies beside their final place, so that a move is all it takes. */
  readonly staging: string;
  /** What there is to remove. */
  readonly folders: readonly string[];
}

export function workspaceFor(cluster: Cluster, inputs: readonly string[], out?: string): Workspace {
  const name = `_dblp-${randomBytes(6).toString('hex')}`;
  const chosen = cluster.settings[SCRATCH_SETTING];
  const forTables = within(chosen ? placeOf(chosen) : (out ?? defaultParent(cluster, inputs)), name);
  const forResults = out === undefined ? forTables : within(out, name);
  return {
    scratch: within(forTables, 'tables'),
    staging: within(forResults, 'results'),
    folders: [...new Set([forTables, forResults])],
  };
}

function defaultParent(cluster: Cluster, inputs: readonly string[]): string {
  if (isLocalMaster(cluster)) return placeOf(tmpdir());
  if (inputs.every((input) => localPath(input) !== undefined)) return placeOf('.');
  throw new UsageError(
    `The job needs a folder that all workers can write to. Name one: --spark-conf ${SCRATCH_SETTING}=hdfs:///tmp`,
  );
}

export function opening({ scratch }: Workspace, cluster: Cluster, first: readonly Sql[] = []): Sql[] {
  const mayBePrivate = localPath(scratch) !== undefined && !isLocalMaster(cluster);
  return [
    sql('job/start'),
    ...first,
    sql('job/open-scratch', { scratch }),
    ...(mayBePrivate ? [sql('job/check-shared', { scratch })] : []),
  ];
}

export function clearing({ folders }: Pick<Workspace, 'folders'>): Sql[] {
  return folders.map((folder) => sql('job/clear', { folder }));
}

export async function removeWorkspace({ folders }: Workspace, cluster: Cluster, reporter: Reporter): Promise<void> {
  for (const folder of folders) {
    const path = localPath(folder);
    const alone = { ...cluster, master: 'local[1]' };
    try {
      if (path !== undefined) await rm(path, { recursive: true, force: true, maxRetries: 5 });
      else {
        await inStep(reporter, 'Removing scratch data', () =>
          runSession(alone, clearing({ folders: [folder] }), () => undefined, reporter),
        );
      }
    } catch (error) {
      // What would lie below a file was never made.
      if (codeOf(error) === 'ENOTDIR') continue;
      reporter.debug(messageOf(error));
      reporter.warn(`Could not remove the scratch folder ${nameOfPlace(folder)}. If it is there, delete it.`);
    }
  }
}
