import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { connectionFlags } from '../../src/cli/flags/common.js';
import { deleteFlags, rankFlags } from '../../src/cli/flags/rank.js';
import { withRankSettings } from '../../src/cli/options.js';

export default class WikiRank extends DblpCommand<typeof WikiRank> {
  static override summary = 'Run PageRank on the loaded articles, and store the scores on them.';
  static override examples = ['dblp wiki rank --iterations 5', 'dblp wiki rank --around Game_theory --ranking games'];
  static override flags = { ...rankFlags, ...deleteFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { wikiRank } = await import('../../src/api/rank.js');
    return timed(await wikiRank(session, withRankSettings(this.options, this.settings)));
  }
}
