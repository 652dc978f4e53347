import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { MANAGED_FLAGS } from '../../src/options/database.js';

export default class Start extends DblpCommand<typeof Start> {
  static override summary = 'Start the managed Neo4j.';
  static override description =
    'The other commands start it when they need it. The first start fetches Neo4j and GDS with Maven.';
  static override examples = ['dblp db start', 'dblp db start --memory 8g'];
  static override flags = flagsFor(MANAGED_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { dbStart } = await import('../../src/api/database.js');
    return dbStart(session);
  }
}
