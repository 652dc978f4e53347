import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS, RESET_OPTIONS } from '../../src/options/database.js';

export default class Reset extends DblpCommand<typeof Reset> {
  static override summary = 'Remove the loaded data and its rankings.';
  static override description =
    'It asks first, and removes only what dblp wrote. With NEO4J_URI set, it acts on that server.';
  static override examples = ['dblp db reset', 'dblp db reset --yes'];
  static override flags = flagsFor(RESET_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { dbReset } = await import('../../src/api/reset.js');
    return dbReset(session, this.optionsOf(RESET_OPTIONS));
  }
}
