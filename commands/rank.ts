import { DblpCommand, timed, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { dblpRankFlags, deleteFlags, rankRosterFlags } from '../src/cli/flags/rank.js';
import { withRankSettings } from '../src/cli/options.js';

export default class Rank extends DblpCommand<typeof Rank> {
  static override summary = 'Run PageRank on the loaded graph, and store the scores on its nodes.';
  static override description =
    'Co-authors link both ways, and authors link to their venues. The flags combine freely, and none needs a reload.';
  static override examples = [
    'dblp rank',
    'dblp rank --from 2015 --weight fractional --ranking recent',
    'dblp rank --roster faculty.txt --ranking department',
    'dblp rank --delete recent',
  ];
  static override flags = { ...dblpRankFlags, ...rankRosterFlags, ...deleteFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { rank } = await import('../src/api/rank.js');
    return timed(await rank(session, withRankSettings(this.options, this.settings)));
  }
}
