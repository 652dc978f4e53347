// Runs an empty Neo4j 2026.01 until Ctrl-C, for trying commands by hand. Arguments are passed to Java.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startNeo4j2026 } from './server.js';

const { login, home, exited, stop } = await startNeo4j2026(['-Xmx3g', ...process.argv.slice(2)]);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);

const loginFile = join(home, 'login.env');
const lines = [`NEO4J_URI=${login.uri}`, `NEO4J_USERNAME=${login.username}`, `NEO4J_PASSWORD=${login.password}`];
writeFileSync(loginFile, lines.map((line) => `export ${line}\n`).join(''), { mode: 0o600 });
console.log(`Neo4j 2026.01 is running at ${login.uri}. To use it from another shell, run:\n. ${loginFile}`);
console.log(`To stop it and delete its data, press Ctrl-C or end process ${process.pid}.`);

await exited;
await stop();
