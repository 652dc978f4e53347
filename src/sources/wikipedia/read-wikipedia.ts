/** Revisions in, link graph out: each title as it stood on a date, from SNAP's history, MediaWiki's dumps or an edge list. */
import { resolve } from 'node:path';
import { InputError, UsageError } from '../../common/errors.js';
import type { Reporter } from '../../common/reporter.js';
import { counted, listed } from '../../common/wording.js';
import type { Graph } from '../../graph/graph.js';
import { STANDARD_INPUT, type InputFile } from '../../input/files.js';
import { readInputs, type FileFingerprint } from '../../input/read-inputs.js';
import type { WikipediaOptions } from '../../options/load.js';
import { formatInstant } from './as-of.js';
import type { EdgeLists } from './edge-list.js';
import { History } from './history.js';
import { linkArticles } from './link-articles.js';
import { WIKIPEDIA_INPUT_ADVICE, WikipediaFileReader } from './read-file.js';

export interface WikipediaSummary {
  /** Every whole revision of an article that was read, those after `asOf` included. */
  readonly revisions: number;
  /** Whether some input was cut or broken, and was loaded all the same. */
  readonly partial: boolean;
}

export async function readWikipedia(
  inputs: readonly string[],
  options: WikipediaOptions,
  reporter: Reporter,
): Promise<{ graph: Graph; summary: WikipediaSummary; files: readonly FileFingerprint[] }> {
  if (inputs.length === 0) throw new UsageError(`No input was given. ${WIKIPEDIA_INPUT_ADVICE}`);
  const history = new History(options);
  const reader = new WikipediaFileReader(history, options.partial ?? false);
  const { fingerprints, partial } = await readInputs(inputs, reader, options, reporter);

  const source = listed(inputs.map((path) => (path === STANDARD_INPUT ? 'standard input' : path)));
  const summary = { revisions: history.revisions, partial };
  if (history.revisions + history.withoutText === 0 && reader.edgeFiles.length > 0) {
    checkEdgeLists(reader.edges, source, options, reporter);
    return { graph: await reader.edges.build(options, reporter), summary, files: await fingerprints() };
  }
  skipEdgeLists(reader.edgeFiles, reporter);
  checkHistory(history, source, options, reporter);
  if (reader.hasReadSnap && options.redirects === 'follow') {
    reporter.warn("SNAP's history does not mark redirects, so --redirects follow leaves its pages as they are.");
  }
  const skipped = new Set(reader.edgeFiles.map((file) => resolve(file.name)));
  const graph = await linkArticles(history, options, reporter);
  return { graph, summary, files: (await fingerprints()).filter((file) => !skipped.has(file.path)) };
}

function checkEdgeLists(edges: EdgeLists, source: string, options: WikipediaOptions, reporter: Reporter): void {
  if (edges.size === 0) throw new InputError(`Found no link in ${source}. ${WIKIPEDIA_INPUT_ADVICE}`);
  if (options.asOf !== undefined)
    throw new UsageError('--as-of needs a revision history, and an edge list has no dates. Leave the flag out.');
  if (options.redirects === 'follow')
    reporter.warn('An edge list does not mark redirects, so --redirects follow leaves its pages as they are.');
}

/** A page's links are those of one revision, so a list's cannot be added to them. In a folder, it is just a table. */
function skipEdgeLists(files: readonly InputFile[], reporter: Reporter): void {
  const named = files.find((file) => !file.inFolder);
  if (named)
    throw new InputError(`${named.name} is an edge list, which cannot be combined with revisions. Load it on its own.`);
  if (files.length === 0) return;
  const names = listed(files.map((file) => file.name));
  reporter.warn(`Skipped ${names}: a table is read as an edge list only if the input holds no revisions.`);
}

function checkHistory(history: History, source: string, options: WikipediaOptions, reporter: Reporter): void {
  const { revisions, withoutText, undated } = history;
  if (revisions === 0) {
    const found =
      withoutText > 0 ? 'only revisions without text, as in a stub dump' : 'no whole revision of an article';
    throw new InputError(`Found ${found} in ${source}. ${WIKIPEDIA_INPUT_ADVICE}`);
  }
  if (history.titles.size === 0) {
    throw new UsageError(
      `--as-of ${options.asOf} is before every revision in ${source}: ` +
        `the earliest is of ${formatInstant(history.earliest)}. Give a later date.`,
    );
  }
  if (withoutText > 0) reporter.warn(`Skipped ${counted(withoutText, 'revision')} whose text is not in the dump.`);
  if (undated > 0 && undated < revisions)
    reporter.warn(`Found ${counted(undated, 'revision')} without a timestamp, taken as older than any that has one.`);
}
