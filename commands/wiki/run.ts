import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { connectionFlags } from '../../src/cli/flags/common.js';
import { engineFlags, refuseDatabaseOptions } from '../../src/cli/flags/engine.js';
import { wikiLoadFlags } from '../../src/cli/flags/load.js';
import { rankFlags } from '../../src/cli/flags/rank.js';
import { reportFlags } from '../../src/cli/flags/report.js';
import { hideSparkSettings, refuseDatabaseFlagsOnSpark, sparkRunFlags } from '../../src/cli/flags/spark.js';
import { withRankSettings } from '../../src/cli/options.js';

export default class WikiRun extends DblpCommand<typeof WikiRun> {
  static override summary = "Load, rank and report Wikipedia's articles in one go.";
  static override description = 'Takes the flags of all three. Only the report goes to standard output.';
  static override examples = ['dblp wiki run enwiki-20080103.main.bz2 --as-of 2006-01-01 --iterations 5'];
  static override strict = false;
  static override args = {
    input: Args.string({ description: 'Files, folders, or - for standard input.', required: true }),
  };
  static override flags = {
    ...wikiLoadFlags,
    ...rankFlags,
    ...reportFlags,
    ...engineFlags,
    ...connectionFlags,
    ...sparkRunFlags,
  };

  protected async execute(session: Session): Promise<Result> {
    hideSparkSettings(this.flags);
    refuseDatabaseFlagsOnSpark(this.flags);
    refuseDatabaseOptions(this.flags);
    const { wikiRun } = await import('../../src/api/run.js');
    return timed(await wikiRun(session, { ...withRankSettings(this.options, this.settings), inputs: this.words }));
  }
}
