import { UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import { checkOptions } from '../options/check.js';
import { RESET_OPTIONS } from '../options/database.js';
import type { OptionsOf } from '../options/option.js';
import type { Kept } from '../store/bolt/remove.js';
import { readDataset, storedSchemaOf } from '../store/dataset.js';
import { removeDatasets, type LoadedDataset } from '../store/remove-datasets.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

export interface ResetResult {
  /** The names of the data sets that were removed. */
  readonly removed: string[];
  readonly kept: Kept;
}

/** `dblp db reset`: removes every data set and ranking, once the user agrees. */
export async function dbReset(session: Session, given: OptionsOf<typeof RESET_OPTIONS>): Promise<Summary<ResetResult>> {
  const { yes } = checkOptions(RESET_OPTIONS, given);
  const result = await removeEverything(session, yes);
  return summaryOf(result, [
    result.removed.length > 0 ? 'The data and its rankings are removed.' : 'Nothing is loaded.',
  ]);
}

async function removeEverything(session: Session, yes: boolean | undefined): Promise<ResetResult> {
  const nothing = { removed: [], kept: { nodes: 0, links: 0 } };
  return session.asWriter('dblp db reset', async (writer) => {
    if (!(await writer.exists())) return nothing;
    const database = await writer.database();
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
    const kept = await removeDatasets(writer, loaded, session.reporter);
    return { removed: loaded.map(({ schema }) => schema.name), kept };
  });
}
