import { checkOptions } from '../options/check.js';
import { describeStatus } from '../output/summaries/status.js';
import type { Status } from '../results/status.js';
import { readStatus } from '../results/stored/status.js';
import { warnIfEdited } from '../store/dataset.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

/** Where the database is, what is loaded, and which rankings exist. It never starts the managed server. */
export async function status(session: Session, given: object = {}): Promise<Summary<Status>> {
  checkOptions({}, given);
  const found = await readStatus(await session.connect(), NETWORKS);
  for (const { schema } of NETWORKS) {
    const dataset = found.datasets.find(({ name }) => name === schema.name);
    if (dataset) warnIfEdited(schema, dataset, session.reporter);
  }
  return summaryOf(found, describeStatus(found, NETWORKS));
}
