import { UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import type { Kept } from '../store/bolt/remove.js';
import { readDataset, storedSchemaOf } from '../store/dataset.js';
import { removeDatasets, type LoadedDataset } from '../store/remove-datasets.js';
import { checkOptions, yesOrNo, type OptionsOf } from './options/check.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

export interface ResetResult {
  /** The names of the data sets that were removed. */
  readonly removed: string[];
  readonly kept: Kept;
}

const RESET_FIELDS = { yes: yesOrNo };

/** `dblp db reset`: removes every data set and ranking, once the user agrees. */
export async function dbReset(session: Session, given: OptionsOf<typeof RESET_FIELDS>): Promise<Summary<ResetResult>> {
  const { yes } = checkOptions(RESET_FIELDS, given);
  const result = await removeEverything(session, yes);
  return summaryOf(result, [
    result.removed.length > 0 ? 'The data and its rankings are removed.' : 'Nothing is loaded.',
  ]);
}

async function removeEverything(session: Session, yes: boolean | undefined): Promise<ResetResult> {
  const connection = await session.connect();
  const nothing = { removed: [], kept: { nodes: 0, links: 0 } };
  return connection.exclusively('dblp db reset', async () => {
    if (!(await connection.exists())) return nothing;
    const database = await connection.database();
    const loaded: LoadedDataset[] = [];
    for (const { schema } of NETWORKS) {
      const dataset = await readDataset(database, schema);
      if (dataset) loaded.push({ schema: storedSchemaOf(schema, dataset), dataset });
    }
    if (loaded.length === 0) return nothing;
    const what = `the ${listed(loaded.map(({ schema }) => schema.title))} data and rankings from ${database.where.uri}`;
    if (!yes && !(await session.confirm(`Remove ${what}?`))) {
      throw new UsageError(`Nothing was changed. To remove ${what}, run "dblp db reset --yes".`);
    }
    const kept = await removeDatasets(connection, loaded, session.reporter);
    return { removed: loaded.map(({ schema }) => schema.name), kept };
  });
}
