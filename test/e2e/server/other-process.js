// Another dblp on the same home, for tests to race with, interrupt or kill: `node other-process.js HOME start|replace`.
import { writeFileSync } from 'node:fs';
import { runCleanups } from '../../../dist/src/common/cleanup.js';
import { silent } from '../../../dist/src/common/reporter.js';
import { ManagedServer } from '../../../dist/src/server/managed-server.js';

const [home, action] = process.argv.slice(2);
const server = new ManagedServer({ home, memoryBudget: 2 * 2 ** 30 }, silent);
let interrupted = false;
process.on('SIGINT', () => {
  interrupted = true;
  runCleanups().then(() => process.exit(130));
});

async function importWithoutCommit(store) {
  writeFileSync(`${store.inputFolder}/nodes.csv`, 'name\nuncommitted\n');
  await store.stopOldServer();
  await store.importFiles(['--nodes=nodes.csv'], { nodes: 1, relationships: 0 });
  await store.start();
  console.log('finishing');
  await new Promise(() => process.stdin.resume());
}

try {
  console.log(
    JSON.stringify(await (action === 'start' ? server.start() : server.withNewStore(1, importWithoutCommit))),
  );
} catch (error) {
  if (!interrupted) throw error;
}
