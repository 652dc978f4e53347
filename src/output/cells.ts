import { printable } from '../common/printable.js';
import { formatCount } from '../common/wording.js';
import type { Column, ColumnType } from '../results/column-table.js';

/** A value at full precision, for programs. */
export function exactCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  return printable(typeof value === 'object' ? JSON.stringify(value) : String(value));
}

const NUMBER_FORMATS: Readonly<Partial<Record<ColumnType, (value: number) => string>>> = {
  count: (value) => (Number.isInteger(value) ? formatCount(value) : formatScore(value)),
  score: formatScore,
  percentile: formatPercentile,
  percentage: (value) => (value === 0 || Math.abs(value) >= 0.1 ? value.toFixed(1) : value.toPrecision(1)),
};

/** A value for people. Where the column's type has no format of its own, a whole number stays as it is. */
export function readableCell(value: unknown, column: Column | undefined): string {
  if (typeof value === 'boolean') return value ? 'yes' : '';
  if (typeof value !== 'number') return exactCell(value);
  const format = (column && NUMBER_FORMATS[column.type]) ?? (Number.isInteger(value) ? String : formatScore);
  return (column?.signed && value > 0 ? '+' : '') + format(value);
}

/** Rounded down, so that nobody is said to be above 100%. */
export function formatPercentile(percentile: number): string {
  return (Math.floor(percentile * 100) / 100).toFixed(2);
}

/** Four decimals, or three significant digits where those would show too little. */
export function formatScore(score: number): string {
  return score === 0 || Math.abs(score) >= 0.001 ? score.toFixed(4) : score.toExponential(2);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
