import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { openInBrowser } from '../src/cli/open-in-browser.js';
import { print } from '../src/cli/output.js';
import { processState } from '../src/cli/process-state.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { SERVE_OPTIONS } from '../src/options/serve.js';

export default class Serve extends DblpCommand<typeof Serve> {
  static override summary = 'Explore the stored graph in a web browser.';
  static override description =
    'Search, browse the rankings, review a department and find reviewers, with no flags. It only reads, and only you can reach it. It starts the managed Neo4j if need be, and runs until Ctrl-C.';
  static override examples = ['dblp serve', 'dblp serve --port 0 --no-open --json'];
  static override flags = flagsFor(SERVE_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { noOpen, ...options } = this.optionsOf(SERVE_OPTIONS);
    const { startExplorer } = await import('../src/web/start.js');
    const { url, token, link, linkForOnce, serveUntilStopped } = await startExplorer(session, options);
    const { warnings } = processState.terminal;
    const stays = session.connection?.managed ? ' Neo4j is left as it is; "dblp db stop" stops it.' : '';
    processState.farewell = `The explorer has stopped.${stays}`;
    const line = this.jsonEnabled() ? JSON.stringify({ url, token, link, warnings }) : `The explorer is at ${link}`;
    await print([`${line}\n`]);
    if (!noOpen && !this.jsonEnabled()) await openInBrowser(linkForOnce());
    session.reporter.info('That address lets its holder in, so keep it to yourself. Stop with Ctrl-C.');
    return serveUntilStopped();
  }
}
