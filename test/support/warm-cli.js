// Runs one command after another in one process, so that oclif and the driver are imported once. cli.ts starts it.
import { Buffer } from 'node:buffer';
import { main } from '../../dist/src/cli/main.js';

const STATE = '../../dist/src/cli/process-state.js';
const { processState } = await import(STATE);
let commands = 0;

/** Keeps what is written to `stream` from now on. */
function capture(stream) {
  const pieces = [];
  stream.write = (piece, ...rest) => {
    pieces.push(Buffer.from(piece));
    process.nextTick(() => rest.find((one) => typeof one === 'function')?.());
    return true;
  };
  return () => Buffer.concat(pieces).toString();
}

async function run({ args, env, cwd }) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = 0;
  // Under another address, the module is evaluated again.
  Object.assign(processState, (await import(`${STATE}?${++commands}`)).processState);
  const [stdout, stderr] = [process.stdout, process.stderr].map(capture);
  await main(args);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal);
  return { code: process.exitCode, stdout: stdout(), stderr: stderr() };
}

const { exit } = process;
process.exit = (code) => void (process.exitCode = code ?? process.exitCode);
process.on('disconnect', () => exit());
process.on('message', async (command) => process.send(await run(command)));
