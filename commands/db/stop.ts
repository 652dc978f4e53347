import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { managedFlags } from '../../src/cli/flags/common.js';

export default class Stop extends DblpCommand<typeof Stop> {
  static override summary = 'Stop the managed Neo4j. Its data stays.';
  static override examples = ['dblp db stop'];
  static override flags = { home: managedFlags.home };

  protected async execute(session: Session): Promise<Result> {
    const { dbStop } = await import('../../src/api/database.js');
    return dbStop(session);
  }
}
