import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { WIKI_EXPLAIN_OPTIONS } from '../../src/options/questions.js';

export default class WikiExplain extends DblpCommand<typeof WikiExplain> {
  static override summary = "Show where one article's score comes from.";
  static override description =
    'Gives the place and percentile, the parts that add up to the score, and where it flows on to.';
  static override examples = ['dblp wiki explain "Game theory"', 'dblp wiki explain Game_theory --top 20 --json'];
  static override strict = false;
  static override args = {
    title: Args.string({ description: "The article's title, with spaces or underscores.", required: true }),
  };
  static override flags = flagsFor(WIKI_EXPLAIN_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { wikiExplain } = await import('../../src/api/explain.js');
    return wikiExplain(session, { ...this.optionsOf(WIKI_EXPLAIN_OPTIONS), name: this.words.join(' ') });
  }
}
