/** DBLP's side of the input loop: each file's records go to one sink, in order. */
import { resolve } from 'node:path';
import type { Reporter } from '../../../common/reporter.js';
import { formatCount } from '../../../common/wording.js';
import { EXCERPT_NAMES, type Coverage } from '../../../input/coverage.js';
import { readInputs, type FileFingerprint, type InputsRead } from '../../../input/read-inputs.js';
import type { FileContent, FileOutcome } from '../../../input/source-reader.js';
import { SearchAnswers } from '../search/search-answers.js';
import type { RecordSink } from './batch.js';
import { CoverageCounter } from './coverage-counter.js';
import type { DetailName } from './fields.js';
import { DblpFileReader } from './read-file.js';
import { ScannerPool, type BlockSource } from './scanner/scanner-pool.js';

export interface ScanOptions {
  readonly partial?: boolean;
  readonly checksums?: boolean;
  /** The optional fields to read as well. */
  readonly details?: readonly DetailName[];
  /** Scanner threads beside the calling one. */
  readonly threads?: number;
  /** Leaves the scanner out, so that tests can compare it with `sax`. */
  readonly saxOnly?: boolean;
  readonly blockBytes?: number;
}

export interface InputsScanned extends InputsRead {
  readonly coverage: Coverage;
}

const DBLP_INPUT_ADVICE =
  "Give dblp's XML dump, a piece of it, person pages or answers of its publication search; " +
  '`dblp download` fetches the dump or the pages.';

export async function scanInputs(
  inputs: readonly string[],
  options: ScanOptions,
  records: RecordSink,
  reporter: Reporter,
): Promise<InputsScanned> {
  const pool = new ScannerPool(options.threads, options.blockBytes, options.details);
  const searchAnswers = new SearchAnswers();
  const excerpts = new Map<string, string>();
  const counter = new CoverageCounter();
  let unknownEntities = 0;
  let firstUnknown = '';

  function readXml(name: string, bytes: BlockSource, plausible: boolean): Promise<FileOutcome> {
    const reader = new DblpFileReader(
      name,
      { partial: options.partial ?? false, plausible, details: options.details },
      {
        records(batch, from, to, origin) {
          counter.add(batch, from, to);
          records(batch, from, to, origin);
        },
        startPage: (owner) => counter.startPage(owner),
        endPage: (isWhole) => counter.endPage(isWhole),
        unknownEntity(reference, line) {
          if (unknownEntities++ > 0) return;
          const what = reference === '&' ? 'a bare &' : `the unknown entity ${reference}`;
          firstUnknown = `${name}, line ${line()}: ${what} is kept as typed`;
        },
      },
    );
    return reader.read(options.saxOnly ? pool.unscanned(bytes) : pool.scan(bytes));
  }

  /** Records may stand at any depth, so every format is tried: a file is foreign only if it holds none. */
  async function read(content: FileContent): Promise<FileOutcome> {
    const { file, format, head, chunks, plain } = content;
    counter.startFile(format === 'search-answer');
    if (format === 'search-answer') excerpts.set(resolve(file.path), EXCERPT_NAMES.searchAnswers);
    else if (head.includes('<dblpperson')) excerpts.set(resolve(file.path), EXCERPT_NAMES.personPages);
    if (format === 'search-answer') return searchAnswers.read(content, (xml) => readXml(file.name, xml, true));
    if (listsKeysAlone(head))
      return { is: 'foreign', instead: 'a person page that lists the keys of publications alone' };
    return readXml(file.name, plain ?? chunks, format === 'dblp' || format === 'xml');
  }

  const source = { name: 'DBLP', advice: DBLP_INPUT_ADVICE, read };
  const result = await readInputs(inputs, source, options, reporter).finally(() => pool.close());
  searchAnswers.warnOfMissingHits(reporter);
  if (unknownEntities > 0) {
    const others = unknownEntities > 1 ? `, with ${formatCount(unknownEntities - 1)} more like it` : '';
    reporter.warn(`${firstUnknown}${others}.`);
  }
  const withExcerpt = (file: FileFingerprint): FileFingerprint => {
    const excerpt = excerpts.get(resolve(file.path));
    return excerpt === undefined ? file : { ...file, excerpt };
  };
  const coverage = { ...counter.finish(), partial: result.partial };
  return { ...result, coverage, fingerprints: async () => (await result.fingerprints()).map(withExcerpt) };
}

/** dblp's addresses under `/pers/xk/` give such pages. */
function listsKeysAlone(head: Buffer): boolean {
  const text = head.toString('latin1');
  return /<dblpperson\b[^<]*(<homonym\b[^<]*<\/homonym>\s*)*<dblpkey\b/.test(text) && !/<(author|editor)\b/.test(text);
}
