/** A running step, shown as a bar on a terminal and as a plain line now and then elsewhere. */
import { Presets, SingleBar } from 'cli-progress';
import type { StepSize } from '../common/reporter.js';
import { formatBytes, formatCount, formatSeconds } from '../common/wording.js';

export interface Running {
  readonly label: string;
  readonly size?: StepSize;
  readonly startedAt: number;
  done: number;
}

const BAR = 20;

export function secondsOf({ startedAt }: Running): number {
  return (Date.now() - startedAt) / 1000;
}

/** `45%, 210 MB/s, 14 s left`, or as much of that as is known. */
export function describeProgress(step: Running): string {
  const { size, done } = step;
  const seconds = secondsOf(step);
  if (size === undefined || done === 0) return formatSeconds(Math.floor(seconds) || seconds);
  const amount = (count: number): string =>
    size.unit === 'bytes' ? formatBytes(count) : `${formatCount(count)} ${size.unit}`;
  const rate = (perSecond: number): string =>
    perSecond < 2 ? `${amount(perSecond * 60)}/min` : `${amount(perSecond)}/s`;
  const share = shareOf(step);
  return [
    share === undefined ? amount(done) : `${Math.floor(share * 100)}%`,
    size.unit !== '%' && rate(done / seconds),
    share === undefined ? formatSeconds(seconds) : `${formatSeconds((seconds * (1 - share)) / share)} left`,
  ]
    .filter(Boolean)
    .join(', ');
}

function shareOf({ size, done }: Running): number | undefined {
  return size?.total && done > 0 ? Math.min(1, done / size.total) : undefined;
}

/** One line at the bottom of the terminal, redrawn until it is cleared. */
export class ProgressLine {
  private bar?: SingleBar;
  private showsShare: boolean = false;

  draw(step: Running): void {
    const share = shareOf(step);
    if (this.showsShare !== (share !== undefined)) this.clear();
    this.showsShare = share !== undefined;
    const figures = describeProgress(step);
    const room = Math.max(12, (process.stderr.columns || 80) - figures.length - (this.showsShare ? BAR + 1 : 0) - 2);
    const payload = { label: step.label.length > room ? `${step.label.slice(0, room - 1)}…` : step.label, figures };
    if (this.bar) return this.bar.update(share ?? 0, payload);
    const format = this.showsShare ? '{label} {bar} {figures}' : '{label} {figures}';
    this.bar = new SingleBar({ format, barsize: BAR, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
    this.bar.start(1, share ?? 0, payload);
  }

  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
