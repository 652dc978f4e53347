/** The arithmetic of the scatter plot: logarithmic axes, and the trend through the points. */

export interface Axis {
  /** Where a value lies, from 0 to 1. */
  share(value: number): number;
  readonly ticks: readonly number[];
}

const PADDING = 0.05;

function evenTicks(least: number, most: number, wanted: number): number[] {
  const rough = (most - least) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
  return Array.from({ length: wanted + 1 }, (_, at) => (Math.ceil(least / step) + at) * step);
}

function roundTicks(least: number, most: number, wanted: number): number[] {
  const first = Math.floor(Math.log10(least));
  const decades = Math.log10(most / least);
  const digits = decades * 3 <= wanted ? [1, 2, 5] : decades * 2 <= wanted ? [1, 3] : [1];
  const stride = Math.ceil(decades / wanted);
  const powers = Array.from({ length: Math.ceil(decades) + 2 }, (_, at) => 10 ** (first + at * stride));
  return powers.flatMap((power) => digits.map((digit) => digit * power));
}

/** An axis over positive `values`, with about `wanted` ticks at round numbers. */
export function logAxis(values: readonly number[], wanted: number): Axis {
  const [low, high] = [Math.log(Math.min(...values)), Math.log(Math.max(...values))];
  const padding = (high - low) * PADDING || 0.5;
  const [least, most] = [Math.exp(low - padding), Math.exp(high + padding)];
  const ticks = (most / least < 8 ? evenTicks : roundTicks)(least, most, wanted);
  return {
    share: (value) => Math.log(value / least) / Math.log(most / least),
    ticks: ticks.map((tick) => Number(tick.toPrecision(10))).filter((tick) => tick >= least && tick <= most),
  };
}

/** The least-squares line through the points. */
export function trendOf(points: readonly { x: number; y: number }[]): (x: number) => number {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const x0 = sum(points.map(({ x }) => x)) / points.length;
  const y0 = sum(points.map(({ y }) => y)) / points.length;
  const spread = sum(points.map(({ x }) => (x - x0) ** 2));
  const slope = spread < 1e-9 ? 0 : sum(points.map(({ x, y }) => (x - x0) * (y - y0))) / spread;
  return (x) => y0 + slope * (x - x0);
}
