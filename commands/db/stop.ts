import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { MANAGED_FLAGS } from '../../src/options/database.js';

export default class Stop extends DblpCommand<typeof Stop> {
  static override summary = 'Stop the managed Neo4j. Its data stays.';
  static override examples = ['dblp db stop'];
  static override flags = flagsFor({ home: MANAGED_FLAGS.home });

  protected async execute(session: Session): Promise<Result> {
    const { dbStop } = await import('../../src/api/database.js');
    return dbStop(session);
  }
}
