import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { GROUPS_OPTIONS } from '../src/options/groups.js';

export default class Groups extends DblpCommand<typeof Groups> {
  static override summary = 'Review a roster: totals for its groups, who writes with whom, and its partners.';
  static override description =
    'The groups may be the areas or positions of one department, or several departments. The figures are those of a stored ranking, in its years and periods.';
  static override examples = [
    'dblp groups --roster staff.xlsx --by Area',
    'dblp groups --roster staff.xlsx --by Area --out review.html',
    'dblp groups --roster csrankings.csv --by affiliation --only "ETH Zurich,EPFL"',
    'dblp groups --roster staff.xlsx --kind institutions --affiliations csrankings.csv',
  ];
  static override flags = flagsFor(GROUPS_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { groups } = await import('../src/api/groups.js');
    return groups(session, this.optionsOf(GROUPS_OPTIONS));
  }
}
