import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { openInBrowser } from '../../src/cli/open-in-browser.js';
import { BROWSER_OPTIONS, MANAGED_FLAGS } from '../../src/options/database.js';

export default class Browser extends DblpCommand<typeof Browser> {
  static override summary = 'Open Neo4j Browser on the managed Neo4j, with the connection filled in.';
  static override description =
    'It starts the server if need be. In a script, or where there is no desktop, it only prints the address.';
  static override examples = ['dblp db browser', 'dblp db browser --no-open --show-password'];
  static override flags = flagsFor(BROWSER_OPTIONS, MANAGED_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { noOpen, ...options } = this.optionsOf(BROWSER_OPTIONS);
    const opens = !noOpen && !this.jsonEnabled() && process.stdout.isTTY;
    const { dbBrowser } = await import('../../src/api/database.js');
    return dbBrowser(session, options, opens ? openInBrowser : undefined);
  }
}
