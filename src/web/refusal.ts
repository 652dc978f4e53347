/** Failures, and their HTTP status. */
import { DatabaseError, DblpError, InputError, messageOf, UsageError } from '../common/errors.js';

/** A request that the explorer itself turns down. */
export class Refusal extends UsageError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Another command is writing, and the answer has to wait for it. */
export class Loading extends Refusal {
  constructor(writer: string) {
    super(503, `The graph is loading: "${writer}" is running. Try again when it has finished.`);
  }
}

export function statusOf(error: DblpError): number {
  if (error instanceof Refusal) return error.status;
  if (error instanceof UsageError) return 400;
  if (error instanceof InputError) return 422;
  return error instanceof DatabaseError ? 503 : 500;
}

/** Whether the same request may succeed in a moment. */
export function mayPass(error: DblpError): boolean {
  return [429, 503].includes(statusOf(error));
}

export function asDblpError(error: unknown): DblpError {
  if (error instanceof DblpError) return error;
  return new DblpError(`${messageOf(error).replace(/\.?$/, '.')} For details, run "dblp serve --log-level debug".`);
}
