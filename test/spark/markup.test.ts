import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sparkEnvironment } from '../../bench/measure/spark-cluster.js';
import { InputError } from '../../src/common/errors.js';
import { silent } from '../../src/common/reporter.js';
import { readDblpTables } from '../../src/sources/dblp/read-dblp.js';
import { parsingDblp } from '../../src/spark/dblp-statements.js';
import { runSession } from '../../src/spark/session.js';
import { Sql } from '../../src/spark/sql.js';
import { scratch } from '../support/scratch.js';
import { damagedDocuments, documents } from '../unit/dblp/documents.js';
import { LOCAL_CLUSTER } from './support/jobs.js';

const files = scratch();

const VERDICTS = new Sql(`
  SELECT 'dblp:' || to_json(named_struct('event', 'damage', 'file', file, 'damage', coalesce(refusal, damage)))
  FROM files WHERE records > 0;`);

async function isRefusedByLoad(path: string) {
  try {
    await readDblpTables([path], {}, silent);
    return false;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return !error.message.includes('no publication to load');
  }
}

test('of generated documents with random damage, Spark accepts none that `load` refuses', async () => {
  const samples = [
    ...fc.sample(documents, { seed: 1, numRuns: 200 }),
    ...fc.sample(damagedDocuments, { seed: 1, numRuns: 800 }),
  ];
  samples.forEach((document, at) => files.write(`documents/${at}.xml`, Buffer.from(document, 'latin1')));
  Object.assign(process.env, sparkEnvironment());
  const accepted: number[] = [];
  const onEvent = (event) => {
    if (event.event === 'damage' && !event.damage) accepted.push(Number(/(\d+)\.xml$/.exec(event.file)![1]));
  };
  await runSession(LOCAL_CLUSTER, [...parsingDblp([files.path('documents')]), VERDICTS], onEvent, silent);

  const wronglyAccepted: string[] = [];
  for (const at of accepted)
    if (await isRefusedByLoad(files.path(`documents/${at}.xml`))) wronglyAccepted.push(samples[at]);
  expect(wronglyAccepted).toEqual([]);
  // Refusing everything would pass the check above.
  expect(accepted.length).toBeGreaterThan(100);
});
