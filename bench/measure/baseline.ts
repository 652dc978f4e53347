/** Runs a Python baseline, and holds the product's scores against it: a race counts only if both get the same result. */
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { DblpError } from '../../src/common/errors.js';
import { packagePath } from '../../src/common/package-path.js';
import { run, type Run, type RunOptions } from './run.js';
import { withScratch } from './store.js';

export interface Row {
  readonly name: string;
  readonly score: number;
}

/** The best rows of each kind. */
export type Ranks = Readonly<Record<string, readonly Row[]>>;

/** The default of `report`. */
const TOP = 100;
const TOLERANCE = 1e-6;
const KINDS = ['authors', 'venues', 'articles'];

export function runPython<Json>(args: readonly string[], options?: RunOptions): Promise<Run<Json>> {
  return run(process.env.PYTHON ?? 'python3', ['-B', ...args], options);
}

async function runPrinting(script: string, input: string, scores: string): Promise<Run> {
  const file = await open(scores, 'w');
  return runPython([script, input], { output: file.fd }).finally(() => file.close());
}

/** `script` is one of ours. `other`, the user's own, takes its place. */
export function runBaseline(script: string, input: string, other?: string): Promise<Run & { readonly top: Ranks }> {
  return withScratch(async (folder) => {
    const scores = join(folder, 'scores.tsv');
    const timed = await (other
      ? runPrinting(other, input, scores)
      : runPython([packagePath('bench', script), input, scores]));
    const top: Record<string, Row[]> = {};
    for await (const line of createInterface(createReadStream(scores))) {
      const [word, name, score] = line.split('\t');
      const kind = KINDS.find((plural) => plural === word || plural === `${word}s`);
      if (kind && (top[kind] ??= []).length < TOP) top[kind].push({ name, score: Number(score) });
    }
    return { ...timed, top };
  });
}

const gap = (a: Row, b: Row): number => Math.abs(a.score - b.score) / b.score;

/** Throws unless the two agree, and says how well they do. Ties may come in any order, and be cut anywhere. */
export function checkAgreement(product: Ranks, baseline: Ranks): string {
  const gaps = Object.entries(baseline).flatMap(([kind, wanted]) => {
    const rows = product[kind] ?? [];
    if (rows.length !== wanted.length) {
      throw new DblpError(`The product lists ${rows.length} ${kind} and the baseline ${wanted.length}.`);
    }
    return wanted.map((row, place) => {
      const tiedAtCut = wanted.length === TOP && gap(row, wanted[TOP - 1]) <= 2 * TOLERANCE;
      const listed = tiedAtCut || rows.some((other) => other.name === row.name && gap(other, row) <= TOLERANCE);
      if (listed && gap(rows[place], row) <= TOLERANCE) return gap(rows[place], row);
      throw new DblpError(
        `The scores differ: place ${place + 1} of the ${kind} is ${rows[place].name} at ${rows[place].score}, ` +
          `but ${row.name} at ${row.score} in the baseline.`,
      );
    });
  });
  if (gaps.length === 0) throw new DblpError('The baseline ranked nothing. Check that the input is well-formed.');
  return `The top ${gaps.length} scores agree with the baseline's, to ${Math.max(...gaps).toExponential(0)} of their size.`;
}
