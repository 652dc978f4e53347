import { Config, run, settings } from '@oclif/core';
import { runCleanups, timeForCleanups } from '../common/cleanup.js';
import { codeOf } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { fail, INTERRUPTED } from './failure.js';
import { drain } from './output.js';
import { processState } from './process-state.js';
import { checkedCommandLine } from './usage.js';

/** Runs the command line, and ends the process. */
export async function main(argv: string[]): Promise<void> {
  settings.enableAutoTranspile = false;
  processState.json = argv.slice(0, argv.includes('--') ? argv.indexOf('--') : undefined).includes('--json');
  // A reader that has seen enough, such as `head`, is no error; writes to it are dropped.
  for (const stream of [process.stdout, process.stderr]) {
    // oclif's own listener throws, which would print a stack trace.
    stream.removeAllListeners('error').on('error', (error) => {
      if (codeOf(error) !== 'EPIPE') process.exitCode ||= 1;
    });
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void interrupt());

  try {
    const config = await Config.load(packagePath());
    await run(await checkedCommandLine(argv, config), config);
  } catch (error) {
    // An interrupt makes the work fail in all sorts of ways; its handler has the last word.
    if (processState.interrupted) return;
    process.exitCode = await fail(error);
  }
  if (processState.interrupted) return;
  await drain();
  process.exit();
}

async function interrupt(): Promise<void> {
  if (processState.interrupted) process.exit(INTERRUPTED.exitCode);
  processState.interrupted = true;
  processState.terminal.clear();
  setTimeout(() => process.exit(INTERRUPTED.exitCode), timeForCleanups());
  await runCleanups();
  if (processState.farewell === undefined) await fail(INTERRUPTED);
  else processState.terminal.info(processState.farewell);
  process.exit(INTERRUPTED.exitCode);
}
