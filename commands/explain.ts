import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { dblpExplainFlags } from '../src/cli/flags/explain.js';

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
  static override flags = { ...dblpExplainFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { explain } = await import('../src/api/explain.js');
    return explain(session, { ...this.options, name: this.words.join(' ') });
  }
}
