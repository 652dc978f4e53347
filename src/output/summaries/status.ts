/** What `dblp status` prints. */
import { counted, formatBytes } from '../../common/wording.js';
import type { RankedNetwork } from '../../graph/ranked-network.js';
import type { Schema } from '../../graph/schema.js';
import { describeOptions } from '../../options/describe.js';
import { listSome } from '../../names/tell-outcomes.js';
import type { ChangedInput } from '../../results/changed-inputs.js';
import { describeCoverage } from '../../results/coverage/coverage.js';
import type { DatabaseStatus, DatasetStatus, Status } from '../../results/status.js';
import { describeGraphSize, describeRecords } from './load.js';

const STATUS_LABEL_WIDTH = 11;
const FILES_SHOWN = 5;

const REDATED = 'has a new date, so it may have changed since the load';
const INPUT_CHANGES: Readonly<Record<ChangedInput['change'], string>> = {
  changed: 'has changed since the load, so the file is newer than the graph',
  new: 'is new since the load, so it is not in the graph',
  missing: 'is no longer there',
};

export function describeStatus({ database, datasets, next }: Status, networks: readonly RankedNetwork[]): string[] {
  const schemaOf = ({ name }: DatasetStatus): Schema => networks.find(({ schema }) => schema.name === name)!.schema;
  return [
    ...entry('Database', describeDatabase(database)),
    ...(database.running && datasets.length === 0 ? entry('Data', ['nothing is loaded']) : []),
    ...datasets.flatMap((dataset) => describeDataset(schemaOf(dataset), dataset)),
    ...entry('Next', [next]),
  ];
}

function entry(label: string, lines: readonly string[]): string[] {
  return lines.map((line, at) => (at === 0 ? label : '').padEnd(STATUS_LABEL_WIDTH) + line);
}

function describeDatabase({
  managed,
  running,
  uri,
  versions,
  home,
  browserUrl,
  passwordFile,
  pid,
}: DatabaseStatus): string[] {
  if (!running) return [`the managed server in ${home} is not running`];
  const server = `${uri}, Neo4j ${versions?.neo4j} with GDS ${versions?.gds}`;
  if (!managed) return [server];
  return [
    server,
    `managed in ${home}, process ${pid}`,
    `Browser at ${browserUrl}, user neo4j, password in ${passwordFile}`,
  ];
}

function describeInputs({ sources, files, sample }: DatasetStatus): string[] {
  if (sample) return ['the fictional sample'];
  if (files === undefined) return firstFew(sources);
  if (files.length > FILES_SHOWN) {
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    return [...firstFew(sources), `  ${counted(files.length, 'file')}, ${formatBytes(bytes)}`];
  }
  return files.flatMap(({ path, size, modified, md5, release }) => {
    const date = release ? `dblp's release of ${release.date}` : modified && `dated ${formatUtc(modified)}`;
    return [path, `  ${[formatBytes(size), date, md5 && `MD5 ${md5}`].filter(Boolean).join(', ')}`];
  });
}

function describeCovered({ coverage, sample, finished }: DatasetStatus): string[] {
  if (coverage === undefined || sample || !finished) return [];
  const { withoutPage = [], pages = [], partial } = coverage;
  const names = pages.length > 0 ? withoutPage.map(({ name }) => name) : [];
  return [
    describeCoverage(coverage),
    ...(names.length > 0 ? [`no page of ${listSome(names, 'or')}`] : []),
    ...(partial ? ['a part of the input was cut off or broken'] : []),
  ];
}

function firstFew(lines: readonly string[]): string[] {
  const more = lines.length - FILES_SHOWN;
  return [...lines.slice(0, FILES_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
}

function formatUtc(instant: string): string {
  return `${instant.slice(0, 16).replace('T', ' ')} UTC`;
}

function describeDataset(schema: Schema, dataset: DatasetStatus): string[] {
  const { options, counts, finished, loadedAt, editedAt, changedInputs, rankings } = dataset;
  const when = formatUtc(loadedAt);
  return [
    ...entry(schema.title, [
      ...describeInputs(dataset),
      finished
        ? `${describeRecords(schema, counts)}, loaded ${when} ${describeOptions(options)}`.trim()
        : `unfinished since ${when}`,
      ...(finished ? [describeGraphSize(schema, counts)] : []),
      ...(editedAt === undefined ? [] : [`edited by a query on ${formatUtc(editedAt)}`]),
      ...firstFew(
        changedInputs.map(
          ({ path, change, byDateAlone }) => `${path} ${byDateAlone ? REDATED : INPUT_CHANGES[change]}`,
        ),
      ),
    ]),
    ...entry('Covers', describeCovered(dataset)),
    ...entry(
      'Rankings',
      rankings.length === 0
        ? ['none']
        : rankings.map((one) => `${one.name}: ${one.description}${one.state === 'ready' ? '' : ` (${one.state})`}`),
    ),
  ];
}
