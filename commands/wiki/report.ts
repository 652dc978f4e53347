import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { WIKI_REPORT_OPTIONS } from '../../src/options/report.js';

export default class WikiReport extends DblpCommand<typeof WikiReport> {
  static override summary = 'Print or write the sorted ranking of articles.';
  static override description = 'Under --out the file is ranks_articles.EXT, or report.html.';
  static override examples = [
    'dblp wiki report --top 20',
    'dblp wiki report --ranking near --compare default',
    'dblp wiki report --all --format csv --columns name,score --no-header',
  ];
  static override flags = flagsFor(WIKI_REPORT_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { wikiReport } = await import('../../src/api/report.js');
    return wikiReport(session, this.optionsOf(WIKI_REPORT_OPTIONS));
  }
}
