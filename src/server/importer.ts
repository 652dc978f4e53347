/** Runs Neo4j's bulk importer, and follows its progress by what it prints. */
import { mkdir, writeFile } from 'node:fs/promises';
import { DatabaseError } from '../common/errors.js';
import { inStep } from '../common/reporter.js';
import { counted } from '../common/wording.js';
import { ADMIN_TOOL, runAdminTool } from './admin-tool.js';
import { causeIn, throwIfDiskFull } from './failure.js';
import type { Runtime } from './runtime.js';

export interface GraphSize {
  readonly nodes: number;
  readonly relationships: number;
}

/** The importer counts to 100% four times: nodes, relationships, linking, counts. Returns the overall percentage. */
export function importProgress({ nodes, relationships }: GraphSize): (line: string) => number {
  const work = [3 * nodes + 1, relationships, 0.6 * relationships, 0.25 * relationships];
  const sum = (parts: number[]): number => parts.reduce((a, b) => a + b, 0);
  let stage = 0;
  let done = 0;
  return (line) => {
    stage = Number(/^\(([1-4])\/4\) /.exec(line)?.[1] ?? stage + 1) - 1;
    const percent = Number(/^[-. ]+ (\d+)% /.exec(line)?.[1] ?? 0);
    return (done = Math.max(done, (100 * sum(work.slice(0, stage)) + percent * work[stage]) / sum(work)));
  };
}

/** Builds the database of `store` from the files in `folder`. */
export async function runImporter(
  runtime: Runtime,
  job: { store: string; folder: string; fileArguments: readonly string[]; size: GraphSize },
  signal: AbortSignal,
): Promise<void> {
  const { home, memory, reporter } = runtime;
  const args = [
    ...[`-Xms${memory.importerHeap}m`, `-Xmx${memory.importerHeap}m`, '-XX:+UseParallelGC'],
    ...[ADMIN_TOOL, 'database', 'import', 'full', 'neo4j'],
    ...[`--max-off-heap-memory=${memory.importerOffHeap}m`, '--bad-tolerance=0'],
    ...job.fileArguments,
  ];
  signal.throwIfAborted();
  const progress = importProgress(job.size);
  const { code, output } = await inStep(
    reporter,
    `Importing ${counted(job.size.nodes, 'node')} and ${counted(job.size.relationships, 'relationship')}`,
    (step) => runAdminTool(runtime, { ...job, args }, (line) => step.update(Math.floor(progress(line)))),
    { total: 100, unit: '%' },
  );
  signal.throwIfAborted();
  throwIfDiskFull(output);
  const logFile = home.path('logs', 'import.log');
  await mkdir(home.path('logs'), { recursive: true });
  await writeFile(logFile, output);
  if (code === 0) return;
  const cause = code === null ? 'it was killed, perhaps because memory ran out (see DBLP_MEMORY)' : causeIn(output);
  throw new DatabaseError(
    `Neo4j's importer failed: ${cause}. The database is as it was. See ${logFile}, or load with --via bolt.`,
  );
}
