import { expect } from 'vitest';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { plainGraph } from '../../support/plain-graph.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const HEADER = '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE dblp SYSTEM "dblp.dtd">\n';

/** A dump whose first record is on line 4. */
export const dump = (...records: string[]) => `${HEADER}<dblp>\n${records.join('\n')}\n</dblp>\n`;

const authors = (names: string[]) =>
  names.map((name) => (name.startsWith('<') ? name : `<author>${name}</author>`)).join('');

/** An article on one line. A name that starts with `<` is taken as a whole element. */
export const paper = (key: string, names: string[], { venue = 'J', year = '2020', attributes = '' } = {}) =>
  `<article key="${key}"${attributes}>${authors(names)}<title>T</title><year>${year}</year><journal>${venue}</journal></article>`;

export const homepage = (pid: string, names: string[], attributes = '') =>
  `<www key="homepages/${pid}"${attributes}>${authors(names)}<title>Home Page</title></www>`;

/** Call it at the top level of a test file. */
export function reading() {
  const { write, path } = scratch();
  async function readPaths(paths: string[], options = {}) {
    const reporter = recorder();
    const { graph, summary } = await readDblp(paths, options, reporter);
    const plain = plainGraph(graph);
    const names = Object.values(plain.authors).map((author) => author.name);
    return { graph, plain, summary, names: names.sort(), warnings: reporter.warnings, notes: reporter.notes };
  }
  const read = (content: string | Uint8Array, options = {}) => readPaths([write('input.xml', content)], options);
  return { write, path, read, readPaths };
}

export const refusal = (message: RegExp) => ({ exitCode: 3, message: expect.stringMatching(message) });
