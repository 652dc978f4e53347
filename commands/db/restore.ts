import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { MANAGED_FLAGS, RESTORE_OPTIONS } from '../../src/options/database.js';

export default class Restore extends DblpCommand<typeof Restore> {
  static override summary = 'Replace the database of the managed Neo4j with a backup.';
  static override description =
    'It asks first. If the restore fails, the old database stays. The password does not change.';
  static override examples = ['dblp db restore dblp.dump', 'dblp db restore dblp.dump --home ./copy --yes'];
  static override args = {
    file: Args.string({ description: 'A file that "dblp db backup" wrote.', required: true, ignoreStdin: true }),
  };
  static override flags = flagsFor(RESTORE_OPTIONS, MANAGED_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { dbRestore } = await import('../../src/api/backup.js');
    return dbRestore(session, { ...this.optionsOf(RESTORE_OPTIONS), file: this.args.file });
  }
}
