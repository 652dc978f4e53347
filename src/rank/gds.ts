import { randomUUID } from 'node:crypto';
import { inStep, type Reporter } from '../common/reporter.js';
import { cypher, type Cypher } from '../store/cypher.js';
import type { Database, Parameters } from '../store/database.js';

/** More is an error without an Enterprise licence. Fewer cost time: on two cores, one thread takes about twice as long. */
const MOST_THREADS = 4;
const POLL_MS = 1000;

/** Calls Graph Data Science on one projection, supplying `$graph`, `$concurrency` and `$job`. */
export class Gds {
  private constructor(
    readonly database: Database,
    readonly graph: string,
    readonly concurrency: number,
    /** The server's largest heap, if it tells. */
    readonly heapBytes: number | undefined,
    private readonly reporter: Reporter,
  ) {}

  static async open(database: Database, graph: string, reporter: Reporter): Promise<Gds> {
    // An account may be allowed to rank but not to see the server's resources.
    const rows = await database.run<{ key: string; value: number }>(cypher('server/resources')).catch(() => []);
    const resource = (name: string): number | undefined => rows.find(({ key }) => key === name)?.value;
    const threads = Math.min(MOST_THREADS, resource('availableCPUs') ?? MOST_THREADS);
    return new Gds(database, graph, threads, resource('heapMaxInBytes'), reporter);
  }

  async call<Row>(query: Cypher, parameters: Parameters = {}): Promise<Row> {
    const { graph, concurrency } = this;
    return (await this.database.run<Row>(query, { graph, concurrency, job: randomUUID(), ...parameters }))[0];
  }

  /** The same as a step, with the progress that GDS reports. */
  step<Row>(label: string, query: Cypher, parameters: Parameters = {}): Promise<Row> {
    const job = randomUUID();
    return inStep(
      this.reporter,
      label,
      async (step) => {
        const showProgress = async (): Promise<void> => {
          const done = await this.progress(job);
          if (done) step.update(done);
        };
        // An account may not be allowed to see progress, and a call that was cancelled fails through its query.
        const timer = setInterval(() => void showProgress().catch(() => undefined), POLL_MS);
        try {
          return await this.call<Row>(query, { ...parameters, job });
        } finally {
          clearInterval(timer);
        }
      },
      { total: 100, unit: '%' },
    );
  }

  private async progress(job: string): Promise<number> {
    const rows = await this.database.administer<{ progress: string }>(cypher('rank/progress'), { job });
    return parseFloat(rows[0]?.progress) || 0;
  }
}
