/** A running job: its sessions, the progress that they report, and what is left to clear away if they fail. */
import { withCleanup } from '../common/cleanup.js';
import type { Reporter, Step } from '../common/reporter.js';
import type { ListedPerson } from '../names/listed-directory.js';
import type { Cluster } from './cluster.js';
import type { JobEvent, TopRow } from './events.js';
import { nameOfPlace } from './places.js';
import { runSession } from './session.js';
import type { Sql } from './sql.js';
import { clearing, opening, removeWorkspace, type Workspace } from './workspace.js';

/** What the sessions have reported so far. */
export interface Findings {
  counts: Record<string, number>;
  /** Of DBLP's records only. */
  skipped?: Record<string, number>;
  /** By kind of node: how many are listed, and how many disambiguation pages are not. */
  readonly ranked: Record<string, { listed: number; unlisted: number }>;
  readonly rows: TopRow[];
  readonly shortlist: ListedPerson[];
  partial: boolean;
}

/** Only Spark can remove a folder on HDFS or S3, and it has to start again for that. */
const CLEARING_MS = 180_000;

export class Job {
  readonly findings: Findings = { counts: {}, ranked: {}, rows: [], shortlist: [], partial: false };
  onPage?: (title: string, targets: readonly string[]) => void;
  private step?: Step;
  /** Set while a step shows the tasks of a stage, whose number is known from its first event. */
  private following?: { stage?: number };
  private state: 'working' | 'replacing' | 'cleared' = 'working';

  constructor(
    private readonly cluster: Cluster,
    readonly workspace: Workspace,
    private readonly reporter: Reporter,
  ) {}

  /** Runs `work`, and leaves no scratch data however it ends. */
  guard<T>(work: () => Promise<T>): Promise<T> {
    return withCleanup(() => this.clear(), work, CLEARING_MS);
  }

  /** Runs statements whose tables a later session will read. */
  async run(statements: readonly Sql[]): Promise<void> {
    const { cluster, workspace, reporter } = this;
    this.step = reporter.step('Starting Spark');
    try {
      await runSession(
        cluster,
        [...opening(workspace, cluster), ...statements],
        (event) => this.handleEvent(event),
        reporter,
      );
    } finally {
      this.step.finish();
    }
  }

  /** Runs the last statements. */
  async finish(statements: readonly Sql[]): Promise<void> {
    await this.run([...statements, ...clearing(this.workspace)]);
    this.state = 'cleared';
  }

  private async clear(): Promise<void> {
    const { cluster, workspace, reporter, state } = this;
    if (state === 'replacing') {
      const staging = nameOfPlace(workspace.staging);
      reporter.warn(`The job stopped while it moved its results. What is not in place, old or new, is in ${staging}.`);
    } else if (state !== 'cleared') await removeWorkspace(workspace, cluster, reporter);
  }

  private handleEvent(event: JobEvent): void {
    const { findings, reporter } = this;
    switch (event.event) {
      case 'step':
        this.step?.finish();
        this.step = reporter.step(event.label, event.unit ? { total: event.total, unit: event.unit } : undefined);
        this.following = event.unit === '%' ? {} : undefined;
        return;
      case 'tasks':
        if (this.following && (this.following.stage ??= event.stage) === event.stage) this.step?.update(event.percent);
        return;
      case 'progress':
        return this.step?.update(event.done);
      case 'replacing':
      case 'replaced':
        this.state = event.event === 'replacing' ? 'replacing' : 'working';
        return;
      case 'counts':
      case 'skipped': {
        const { event: name, ...counts } = event;
        return void Object.assign((findings[name] ??= {}), counts);
      }
      case 'damage':
        findings.partial = true;
        return reporter.warn(`${event.file} ${event.damage}. Only its whole records are used.`);
      case 'unknownEntity':
        return reporter.warn(
          `Kept "${event.entity}" in ${event.key} as typed, and any like it: it is no known entity.`,
        );
      case 'ranked':
        findings.ranked[event.kind] = { listed: event.listed, unlisted: event.unlisted };
        return;
      case 'row':
        return void findings.rows.push(event);
      case 'person':
        return void findings.shortlist.push(event);
      case 'page':
        return this.onPage?.(event.title, event.targets);
    }
  }
}
