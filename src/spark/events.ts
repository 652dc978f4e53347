/**
 * What a job tells the program that started it: rows of its standard output, each `dblp:` and a JSON object, and
 * Spark's own progress bar.
 */
import type { ListedPerson } from '../names/listed-directory.js';
import { sql, type Sql } from './sql.js';

export interface TopRow {
  readonly kind: string;
  readonly key: string;
  readonly name: string;
  readonly score: number;
  readonly disambiguation: boolean;
  readonly counts: Readonly<Record<string, number>>;
}

export type JobEvent =
  /** A step whose unit is `%` is as far as the tasks of its first stage. */
  | { event: 'step'; label: string; total?: number; unit?: string }
  | { event: 'tasks'; stage: number; percent: number }
  | { event: 'progress'; done: number }
  | { event: 'replacing' | 'replaced' | 'finished' }
  | { event: 'counts' | 'skipped' }
  | { event: 'damage'; file: string; damage: string }
  | { event: 'unknownEntity'; entity: string; key: string }
  | { event: 'ranked'; kind: string; listed: number; unlisted: number }
  | { event: 'page'; title: string; targets: string[] }
  | ({ event: 'person' } & ListedPerson)
  | ({ event: 'row' } & TopRow);

const EVENT_PREFIX = 'dblp:';
/** `[Stage 3:====>    (12 + 2) / 100]`: tasks done, running, and in all. */
const STAGE_BAR = /^\[Stage (\d+):[=> ]*\((\d+) \+ -?\d+\) \/ (\d+)\]/;

/** The statement that makes the job tell `event` when it gets there. */
export function tell(event: JobEvent): Sql {
  return sql('job/event', { line: EVENT_PREFIX + JSON.stringify(event) });
}

export function eventOf(line: string): JobEvent | undefined {
  return line.startsWith(EVENT_PREFIX) ? (JSON.parse(line.slice(EVENT_PREFIX.length)) as JobEvent) : undefined;
}

/** The event in a line of Spark's log, if that is its progress bar. */
export function tasksOf(line: string): JobEvent | undefined {
  const [stage, done, total] = STAGE_BAR.exec(line)?.slice(1).map(Number) ?? [];
  return total ? { event: 'tasks', stage, percent: (100 * done) / total } : undefined;
}
