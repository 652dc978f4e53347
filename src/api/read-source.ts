/** Reads a source's inputs into a graph, and notes where that came from. Both engines start here. */
import { resolve } from 'node:path';
import type { Reporter } from '../common/reporter.js';
import { countsOf, type Graph } from '../graph/graph.js';
import { listInputs, type InputFile } from '../input/files.js';
import { listChecksums } from '../input/list-checksums.js';
import type { FileFingerprint } from '../input/read-inputs.js';
import { READ_OPTIONS, storedOptions } from '../options/load.js';
import { releaseOf } from '../sources/dblp/download/release-record.js';
import type { LoadedFile, LoadedInputs, DatasetOrigin } from '../store/dataset.js';
import { SAMPLE, type ReadHints, type Source } from './sources.js';

export async function readSource<Reading extends object, Found extends object>(
  source: Source<Reading, Found>,
  inputs: readonly string[],
  reading: Reading,
  reporter: Reporter,
  hints: ReadHints,
): Promise<{ graph: Graph; summary: Found; origin: Omit<DatasetOrigin, 'notStored'> }> {
  const present = source.remote ? [] : await listInputs(inputs);
  const lists = await listChecksums(READ_OPTIONS, reading);
  const { graph, summary, files, coverage, venueFields } = await source.read(
    inputs,
    { ...reading, ...hints },
    reporter,
  );
  const records = source.network.schema.records.plural;
  const sources = source.remote ? inputs : inputs.map(absolute);
  const origin = {
    sources,
    inputs: files && { ...(await loadedInputsOf(files, present)), coverage, lists, added: hints.newestFirst },
    options: storedOptions(reading),
    counts: { [records]: Number(Reflect.get(summary, records)), ...countsOf(graph) },
    sample: sources.every((path) => path === SAMPLE),
    venueFields,
  };
  return { graph, summary, origin };
}

export function absolute(path: string): string {
  return path === '-' ? path : resolve(path);
}

async function loadedInputsOf(read: readonly FileFingerprint[], present: readonly InputFile[]): Promise<LoadedInputs> {
  const files = new Map<string, LoadedFile>();
  for (const file of read) {
    const release = file.modified === undefined ? undefined : await releaseOf(file.path);
    const isThatRelease = release !== undefined && (!release.md5 || !file.md5 || release.md5 === file.md5);
    files.set(file.path, isThatRelease ? { ...file, release: { date: release.date, url: release.url } } : file);
  }
  const skipped = present.map(({ path }) => absolute(path)).filter((path) => !files.has(path));
  return { files: [...files.values()], skipped };
}
