/** The JSON document of a result. */
import type { DblpError } from '../common/errors.js';
import { pagesOf } from '../common/pages.js';
import { printableJson } from '../common/printable.js';
import type { Text } from './table.js';

/** A value as JSON. Any list in it may be an AsyncIterable, which is written a row to a line as it arrives. */
export async function* jsonText(value: unknown, indent: string = ''): AsyncGenerator<string> {
  const inner = `${indent}  `;
  let separator = '';
  if (value instanceof Object && Symbol.asyncIterator in value) {
    yield '[';
    for await (const page of pagesOf(value as AsyncIterable<unknown>)) {
      if (page.length === 0) continue;
      yield separator + page.map((row) => `\n${inner}${printableJson(row)}`).join(',');
      separator = ',';
    }
    yield separator ? `\n${indent}]` : ']';
  } else if (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype) {
    yield '{';
    for (const [key, entry] of Object.entries(value)) {
      if (entry === undefined) continue;
      yield `${separator}\n${inner}${printableJson(key)}: `;
      yield* jsonText(entry, inner);
      separator = ',';
    }
    yield separator ? `\n${indent}}` : '}';
  } else {
    yield printableJson(value, 2).replaceAll('\n', `\n${indent}`);
  }
}

const HELD_BACK = 1 << 20;

/** Gathers small pieces, so that a failure before the first megabyte leaves no half document behind. */
export async function* gathered(text: Text, onFirst?: () => void): AsyncGenerator<string> {
  let held = '';
  for await (const piece of text) {
    held += piece;
    if (held.length < HELD_BACK) continue;
    onFirst?.();
    yield held;
    held = '';
  }
  onFirst?.();
  yield held;
}

/** `warnings` are read last, since reading the lists may add to them. */
export async function* jsonDocument(fields: object, warnings: readonly string[]): AsyncGenerator<string> {
  yield* jsonText({ ...fields, warnings });
  yield '\n';
}

/** What a script gets in place of a result. */
export function errorDocument({ name, message, exitCode, details }: DblpError, warnings: readonly string[]): string {
  return `${printableJson({ error: { name, message, exitCode, ...details }, warnings }, 2)}\n`;
}
