import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { chooseRankingFlags, dblpReportFlags, reportRosterFlags } from '../src/cli/flags/report.js';

export default class Report extends DblpCommand<typeof Report> {
  static override summary = 'Print or write the sorted rankings of authors and venues.';
  static override description =
    'Best first; scores equal to ten significant digits go by name. Under --out the files are ranks_authors.EXT and ranks_venues.EXT, or report.html.';
  static override examples = [
    'dblp report --top 20',
    'dblp report --kind authors --all --format csv > authors.csv',
    'dblp report --roster faculty.txt',
    'dblp report --kind venues --by standing',
    'dblp report --field STOC',
    'dblp report --ranking tens --compare noughties --top 20',
    'dblp report --format html --out reports',
  ];
  static override flags = { ...chooseRankingFlags, ...dblpReportFlags, ...reportRosterFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { report } = await import('../src/api/report.js');
    return report(session, this.options);
  }
}
