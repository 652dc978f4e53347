import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { connectionFlags } from '../../src/cli/flags/common.js';
import { chooseRankingFlags, reportFlags } from '../../src/cli/flags/report.js';

export default class WikiReport extends DblpCommand<typeof WikiReport> {
  static override summary = 'Print or write the sorted ranking of articles.';
  static override description = 'Under --out the file is ranks_articles.EXT, or report.html.';
  static override examples = [
    'dblp wiki report --top 20',
    'dblp wiki report --ranking near --compare default',
    'dblp wiki report --all --format csv --columns name,score --no-header',
  ];
  static override flags = { ...chooseRankingFlags, ...reportFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { wikiReport } = await import('../../src/api/report.js');
    return wikiReport(session, this.options);
  }
}
