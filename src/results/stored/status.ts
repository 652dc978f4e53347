import type { RankedNetwork } from '../../graph/ranked-network.js';
import type { Schema } from '../../graph/schema.js';
import { UNNAMED } from '../../options/common.js';
import { rankCommand, summarize } from '../../rank/describe.js';
import type { Ranking } from '../../rank/plan.js';
import { listRankings, stateOf } from '../../rank/ranking.js';
import type { Connection } from '../../store/connection.js';
import type { Database } from '../../store/database.js';
import { readDataset, type Dataset } from '../../store/dataset.js';
import { checkServer } from '../../store/server-check.js';
import { findChangedInputs } from '../changed-inputs.js';
import { coverageOf } from '../coverage/coverage.js';
import type { DatasetStatus, Status } from '../status.js';

const FIRST_LOAD = 'dblp run FILE';

export async function readStatus(connection: Connection, networks: readonly RankedNetwork[]): Promise<Status> {
  const { managed } = connection;
  const server = await managed?.running();
  if (managed && !server) {
    const next = (await managed.hasStore()) ? 'dblp db start' : FIRST_LOAD;
    return { database: { managed: true, running: false, home: managed.home }, datasets: [], next };
  }
  const database = await connection.database();
  const versions = await checkServer(database);
  const found = (await Promise.all(networks.map((network) => inspect(database, network)))).filter((one) => !!one);
  const { browserUrl, passwordFile, pid } = server ?? {};
  const { uri } = database.where;
  return {
    database: { managed: !!managed, running: true, uri, versions, home: managed?.home, browserUrl, passwordFile, pid },
    datasets: found.map((one) => one.status),
    next: found[0]?.next ?? FIRST_LOAD,
  };
}

async function inspect(
  database: Database,
  network: RankedNetwork,
): Promise<{ status: DatasetStatus; next: string } | undefined> {
  const { schema } = network;
  const dataset = await readDataset(database, schema);
  if (dataset === undefined) return undefined;
  const all = await listRankings(database, network);
  const rankings = all.map((ranking) => ({ ...summarize(ranking), state: stateOf(ranking, dataset) }));
  const { sources, options, counts, sample, finished, loadedAt, editedAt, inputs } = dataset;
  const changedInputs = await findChangedInputs(dataset);
  const isStale = editedAt !== undefined || changedInputs.some(({ change }) => change !== 'missing');
  return {
    status: {
      name: schema.name,
      sources,
      options,
      counts,
      sample,
      finished,
      loadedAt,
      editedAt,
      files: inputs?.files,
      coverage: schema.name === 'dblp' ? coverageOf(dataset) : undefined,
      changedInputs,
      rankings,
    },
    next: finished && isStale ? `${schema.command} run, on the same input again` : nextStep(schema, dataset, all),
  };
}

function nextStep(schema: Schema, dataset: Dataset, rankings: readonly Ranking[]): string {
  if (!dataset.finished) return dataset.sources.length > 0 ? `${schema.command} load, again` : 'dblp db reset';
  const ready = rankings.filter((ranking) => stateOf(ranking, dataset) === 'ready');
  if (ready.some(({ name }) => name === UNNAMED)) return `${schema.command} report`;
  if (ready.length > 0) return `${schema.command} report --ranking ${ready[0].name}`;
  return rankings.length > 0 ? rankCommand(rankings[0]) : `${schema.command} rank`;
}
