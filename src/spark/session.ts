/**
 * One run of the user's `spark-sql`. Settings travel in a private file, never as arguments, which anyone can list.
 * The process has a group of its own, so that Ctrl-C reaches it only through us.
 */
import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { withCleanup } from '../common/cleanup.js';
import { messageOf, UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { OWN_SETTINGS, propertiesFileOf, redacted, type Cluster } from './cluster.js';
import { eventOf, tasksOf, tell, type JobEvent } from './events.js';
import { failureOf } from './failures.js';
import { joinSql, type Sql } from './sql.js';

const LOG_LINES_KEPT = 400;
const KILL_AFTER = 10_000;

export async function runSession(
  cluster: Cluster,
  statements: readonly Sql[],
  onEvent: (event: JobEvent) => void,
  reporter: Reporter,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'dblp-spark-'));
  await withCleanup(
    () => rm(folder, { recursive: true, force: true }),
    async () => {
      const [script, properties] = [join(folder, 'job.sql'), join(folder, 'job.properties')];
      const defaults = {
        'spark.app.name': 'dblp',
        'spark.ui.showConsoleProgress': 'true',
        'spark.sql.warehouse.dir': `file:${join(folder, 'warehouse')}`,
      };
      await writeFile(script, `${joinSql([...statements, tell({ event: 'finished' })]).text}\n`);
      await writeFile(properties, propertiesFileOf({ ...defaults, ...cluster.settings, ...OWN_SETTINGS }), {
        mode: 0o600,
      });
      const options = ['--master', cluster.master, '--properties-file', properties, '--load-spark-defaults'];
      await watch(startSparkSql([...options, '-f', script]), cluster, onEvent, reporter);
    },
  );
}

function startSparkSql(options: readonly string[]): ChildProcess {
  const { SPARK_HOME, LC_ALL, LC_CTYPE, LANG } = process.env;
  // Java can name only the files that the locale can spell.
  const locale = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '') ? {} : { LC_ALL: 'C.UTF-8' };
  return spawn(SPARK_HOME ? join(SPARK_HOME, 'bin', 'spark-sql') : 'spark-sql', options, {
    env: { ...process.env, ...locale, NEO4J_PASSWORD: undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
}

async function watch(
  child: ChildProcess,
  { settings }: Cluster,
  onEvent: (event: JobEvent) => void,
  reporter: Reporter,
): Promise<void> {
  const log: string[] = [];
  const state = { finished: false, replacing: false, waiting: false, stopped: false };
  const ended = new Promise<string>((resolve) =>
    child.on('close', (code, signal) => resolve(signal ?? `exit code ${code}`)),
  );
  const started = new Promise((resolve, reject) =>
    child.on('spawn', resolve).on('error', (error) => reject(notInstalled(error))),
  );

  const onLog = (raw: string): void => {
    const tasks = tasksOf(raw);
    if (tasks) return onEvent(tasks);
    const line = redacted(raw, settings);
    reporter.debug(`spark: ${line}`);
    if (!/^\s+(at |\.\.\. )|^Time taken/.test(line) && log.push(line) > LOG_LINES_KEPT) log.shift();
    if (state.waiting || !line.includes('has not accepted any resources')) return;
    state.waiting = true;
    reporter.warn('Still waiting for the cluster: no worker is free, or none has the memory and cores asked for.');
  };
  const onOutput = (line: string): void => {
    const event = eventOf(line);
    if (!event) return onLog(line);
    state.replacing ||= event.event === 'replacing';
    state.finished ||= event.event === 'finished';
    onEvent(event);
  };
  const stop = async (): Promise<void> => {
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    state.stopped = true;
    // Moving the results into place is short, and is better finished than undone.
    if (!state.replacing) signal(child.pid, 'SIGTERM');
    const timer = state.replacing ? undefined : setTimeout(signal, KILL_AFTER, child.pid, 'SIGKILL');
    await ended;
    clearTimeout(timer);
  };

  await withCleanup(stop, async () => {
    await started;
    await Promise.all([eachLine(child.stdout!, onOutput), eachLine(child.stderr!, onLog)]);
    const ending = await ended;
    if (!state.finished) throw failureOf(state.stopped ? 'it was interrupted' : log.join('\n'), ending);
  });
}

function signal(group: number, name: NodeJS.Signals): void {
  try {
    process.kill(-group, name);
  } catch {
    // It has just ended.
  }
}

/** Unlike `readline`, this ends a line at CR or LF alone: a title may hold Unicode's other line breaks. */
async function eachLine(stream: Readable, onLine: (line: string) => void): Promise<void> {
  let rest = '';
  for await (const chunk of stream.setEncoding('utf8') as AsyncIterable<string>) {
    const lines = (rest + chunk).split(/[\r\n]/);
    rest = lines.pop()!;
    for (const line of lines) if (line.trim() !== '') onLine(line);
  }
  if (rest.trim() !== '') onLine(rest);
}

function notInstalled(error: Error): UsageError {
  return new UsageError(
    `Cannot start spark-sql (${messageOf(error)}). Set SPARK_HOME to a Spark of version 4.0 or later, or put its bin folder on the PATH.`,
  );
}
