import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { EXPLAIN_OPTIONS } from '../src/options/questions.js';

export default class Explain extends DblpCommand<typeof Explain> {
  static override summary = "Show where one author's or venue's score comes from.";
  static override description =
    "Gives the place and percentile, the parts that add up to the score, and where it flows on to, all under the ranking's own settings.";
  static override examples = [
    'dblp explain "Ann Lee 0001"',
    'dblp explain 12/3456 --ranking recent --top 20',
    'dblp explain SIGIR --kind venues --json',
  ];
  static override strict = false;
  static override args = {
    name: Args.string({ description: "An author's name, alias or pid, or a venue's name or key.", required: true }),
  };
  static override flags = flagsFor(EXPLAIN_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { explain } = await import('../src/api/explain.js');
    return explain(session, { ...this.optionsOf(EXPLAIN_OPTIONS), name: this.words.join(' ') });
  }
}
