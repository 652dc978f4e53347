import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { BACKUP_OPTIONS, MANAGED_FLAGS } from '../../src/options/database.js';

export default class Backup extends DblpCommand<typeof Backup> {
  static override summary = 'Save the whole database of the managed Neo4j in one file.';
  static override description =
    'The file is a Neo4j dump. It holds the graph, the rankings and all that you added, but no password. The server stops while it is written.';
  static override examples = ['dblp db backup dblp.dump', 'dblp db backup backups/weekly.dump --force'];
  static override args = {
    file: Args.string({ description: 'The file to write.', required: true, ignoreStdin: true }),
  };
  static override flags = flagsFor(BACKUP_OPTIONS, MANAGED_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { dbBackup } = await import('../../src/api/backup.js');
    return dbBackup(session, { ...this.optionsOf(BACKUP_OPTIONS), file: this.args.file });
  }
}
