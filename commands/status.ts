import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';

export default class Status extends DblpCommand<typeof Status> {
  static override summary = 'Show where the database is, what is loaded, which rankings exist, and what to do next.';
  static override description = 'It never starts the managed server.';
  static override examples = ['dblp status', 'dblp status --json'];
  static override flags = flagsFor(CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { status } = await import('../src/api/status.js');
    return status(session);
  }
}
