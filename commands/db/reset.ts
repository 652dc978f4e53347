import { Flags } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { connectionFlags } from '../../src/cli/flags/common.js';

export default class Reset extends DblpCommand<typeof Reset> {
  static override summary = 'Remove the loaded data and its rankings.';
  static override description =
    'It asks first, and removes only what dblp wrote. With NEO4J_URI set, it acts on that server.';
  static override examples = ['dblp db reset', 'dblp db reset --yes'];
  static override flags = { yes: Flags.boolean({ char: 'y', summary: 'Do not ask.' }), ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { dbReset } = await import('../../src/api/reset.js');
    return dbReset(session, this.options);
  }
}
