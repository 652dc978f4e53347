/** A failure that the user can act on. Its message names the cause and the next step. */
export class DblpError extends Error {
  readonly exitCode: number = 1;
  override readonly name: string = this.constructor.name;

  /** What `--json` gives beside the message. */
  get details(): object {
    return {};
  }
}

/** Wrong usage, or a step that is refused or out of order. */
export class UsageError extends DblpError {
  override readonly exitCode: number = 2;
}

/** The graph or ranking is missing, outdated or unfinished. A command that is running may be about to change that. */
export class NotReadyError extends UsageError {
  override readonly name: string = UsageError.name;
}

/** An input file that cannot be read as what it should be. */
export class InputError extends DblpError {
  override readonly exitCode: number = 3;
}

/** A database that is unreachable or unsupported. */
export class DatabaseError extends DblpError {
  override readonly exitCode: number = 4;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or driver error, such as `ENOENT`; empty if there is none. */
export function codeOf(error: unknown): string {
  return error instanceof Object && 'code' in error ? String(error.code) : '';
}
