import { inspect } from 'node:util';
import { Errors } from '@oclif/core';
import { DblpError, messageOf } from '../common/errors.js';
import { errorDocument } from '../output/json.js';
import { print } from './output.js';
import { processState } from './process-state.js';
import { usageError } from './usage.js';

class Interrupted extends DblpError {
  override readonly exitCode: number = 130;
}

export const INTERRUPTED: DblpError = new Interrupted('Interrupted. Run the same command again to finish.');

/** Tells of an error in a sentence, and returns the exit code. */
export async function fail(error: unknown): Promise<number> {
  if (error instanceof Errors.ExitError) return error.oclif.exit ?? 0;
  const { terminal } = processState;
  const failure = await asDblpError(error);
  terminal.error(failure.message);
  // Only stacks, and none of oclif's: its errors repeat what was typed, and carry the environment.
  for (let cause = error instanceof Errors.CLIError ? undefined : error; cause instanceof Error; cause = cause.cause)
    terminal.debug(cause.stack ?? inspect(cause.message));
  if (processState.json && !processState.midDocument) {
    // Standard output may be what failed.
    await print([errorDocument(failure, terminal.warnings)]).catch(() => undefined);
  }
  return failure.exitCode;
}

async function asDblpError(error: unknown): Promise<DblpError> {
  if (error instanceof DblpError) return error;
  if (error instanceof Errors.CLIError) return usageError(error);
  return new DblpError(`${messageOf(error).replace(/\.?$/, '.')} Run again with --log-level debug for details.`);
}
