import { printable } from '../common/printable.js';
import { formatCount } from '../common/wording.js';

/** A value at full precision, for programs. */
export function exactCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  return printable(typeof value === 'object' ? JSON.stringify(value) : String(value));
}

/** A value for people. In a column of ours, the column's name says how a number is rounded, grouped and signed. */
export function readableCell(value: unknown, column: string | undefined): string {
  if (typeof value === 'boolean') return value ? 'yes' : '';
  if (typeof value !== 'number') return exactCell(value);
  if (column === undefined) return Number.isInteger(value) ? String(value) : formatScore(value);
  const sign = /change$/i.test(column) && value > 0 ? '+' : '';
  if (/percentile$/i.test(column)) return (Math.floor(value * 100) / 100).toFixed(2);
  if (column.startsWith('%')) return value === 0 || Math.abs(value) >= 0.1 ? value.toFixed(1) : value.toPrecision(1);
  if (/score|^amount$|^standing$/i.test(column) || !Number.isInteger(value)) return sign + formatScore(value);
  return /year|^first$|^last$|id$/i.test(column) ? String(value) : sign + formatCount(value);
}

/** Four decimals, or three significant digits where those would show too little. */
export function formatScore(score: number): string {
  return score === 0 || Math.abs(score) >= 0.001 ? score.toFixed(4) : score.toExponential(2);
}
