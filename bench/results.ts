/** Prints each measurement as it comes, and the targets at the end. */
import { formatBytes } from '../src/common/wording.js';
import { peakOf, type Run, type Sample } from './measure/run.js';

const LABEL = 56;
/** Quicker phases are not shown. */
const SHORTEST_SECONDS = 0.05;

const secondsOf = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

function row(label: string, cells: readonly string[]): string {
  return (label.slice(0, LABEL).padEnd(LABEL) + cells.map((cell) => cell.padStart(11)).join('')).trimEnd();
}

function measured(label: string, seconds: number, samples: readonly Sample[]): string {
  const { own, others, together } = peakOf(samples);
  const peaks = others > 0 ? [own, others, together] : [own];
  return row(label, [secondsOf(seconds), ...peaks.map((bytes) => (bytes > 0 ? formatBytes(bytes) : ''))]);
}

export class Results {
  private readonly targets: string[] = [];

  constructor(private readonly print: (line: string) => void) {}

  note(line: string): void {
    this.print(line);
  }

  run<T extends Run>(label: string, run: T): T {
    this.print(
      `\n${row('', ['time', 'process', 'Java', 'together'].slice(0, peakOf(run.samples).others > 0 ? 4 : 2))}`,
    );
    this.print(measured(label, run.seconds, run.samples));
    const shown = run.phases.filter(({ seconds }) => seconds >= SHORTEST_SECONDS);
    for (const { name, startedAt, seconds } of shown) {
      const during = run.samples.filter(({ at }) => at >= startedAt && at <= startedAt + seconds * 1000);
      this.print(measured(`  ${name}`, seconds, during));
    }
    return run;
  }

  /** A target that is met if `ratio` is at most `limit`. */
  atMost(label: string, ratio: number, limit: number): void {
    this.target(label, ratio, 'at most', limit, ratio <= limit);
  }

  atLeast(label: string, ratio: number, limit: number): void {
    this.target(label, ratio, 'at least', limit, ratio >= limit);
  }

  printTargets(): void {
    if (this.targets.length > 0) this.print(['\n== targets', ...this.targets].join('\n'));
  }

  private target(label: string, ratio: number, bound: string, limit: number, met: boolean): void {
    const wanted = `${bound} ${Number(limit.toPrecision(3))}`;
    this.targets.push(`${row(label, [ratio.toPrecision(3)])}   ${wanted.padEnd(14)}${met ? 'met' : 'MISSED'}`);
  }
}
