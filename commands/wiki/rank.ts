import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { WIKI_RANK_OPTIONS } from '../../src/options/rank.js';

export default class WikiRank extends DblpCommand<typeof WikiRank> {
  static override summary = 'Run PageRank on the loaded articles, and store the scores on them.';
  static override examples = ['dblp wiki rank --iterations 5', 'dblp wiki rank --around Game_theory --ranking games'];
  static override flags = flagsFor(WIKI_RANK_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { wikiRank } = await import('../../src/api/rank.js');
    return timed(await wikiRank(session, this.optionsOf(WIKI_RANK_OPTIONS)));
  }
}
