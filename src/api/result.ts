import { toArray } from '../common/pages.js';
import { printable } from '../common/printable.js';
import type { Printed } from '../output/table.js';

/** What a job returns, in both of its forms. Either may read the database as it is walked, so use only one. */
export interface Result<Document extends object = object> {
  /** For programs: what `--json` prints. A list in it may be an AsyncIterable. */
  readonly document: Document;
  /** For standard output. */
  readonly text?: Printed;
}

/** The same, with what both forms were made from, for a front end that shows it in its own way. */
export interface Shown<Document extends object, Found> extends Result<Document> {
  readonly shown: Found;
}

/** The result of a job that has only a few lines to say. */
export interface Summary<Document extends object = object> extends Result<Document> {
  readonly lines: readonly string[];
}

export function summaryOf<Document extends object>(document: Document, lines: readonly string[]): Summary<Document> {
  return { document, lines, text: [lines.map((line) => `${printable(line)}\n`).join('')] };
}

/** A document with every list read into an array. */
export type Collected<Value> =
  Value extends AsyncIterable<infer Item>
    ? readonly Item[]
    : Value extends readonly unknown[]
      ? Value
      : Value extends object
        ? { [Name in keyof Value]: Collected<Value[Name]> }
        : Value;

export async function collected<Value>(value: Value): Promise<Collected<Value>> {
  if (!(value instanceof Object) || Array.isArray(value)) return value as Collected<Value>;
  if (Symbol.asyncIterator in value) return (await toArray(value as AsyncIterable<unknown>)) as Collected<Value>;
  const fields: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(value)) if (field !== undefined) fields[name] = await collected(field);
  return fields as Collected<Value>;
}
