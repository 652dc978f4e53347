import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { engineFlags, refuseDatabaseOptions } from '../src/cli/flags/engine.js';
import { dblpLoadFlags } from '../src/cli/flags/load.js';
import { presetFlag } from '../src/cli/flags/preset.js';
import { dblpRankFlags } from '../src/cli/flags/rank.js';
import { dblpReportFlags } from '../src/cli/flags/report.js';
import { hideSparkSettings, refuseDatabaseFlagsOnSpark, sparkRunFlags } from '../src/cli/flags/spark.js';
import { dblpInputs } from '../src/cli/inputs.js';
import { withRankSettings } from '../src/cli/options.js';

export default class Run extends DblpCommand<typeof Run> {
  static override summary = 'Load, rank and report in one go.';
  static override description =
    'Takes the flags of all three; --roster goes to load. Only the report goes to standard output. With no input at all, it ranks a bundled fictional sample.';
  static override examples = [
    'dblp run',
    'dblp run dblp.xml.gz --top 20',
    'dblp run dblp.xml.gz --engine memory',
    'dblp run dblp.xml.gz --roster faculty.txt --out ranks',
    'dblp run hdfs:///data/dblp.xml --spark yarn --out hdfs:///ranks',
  ];
  static override strict = false;
  static override args = {
    input: Args.string({
      description:
        'Files, folders, or - for standard input. Default: DBLP_FILE, else dblp.xml.gz or dblp.xml, else the sample.',
    }),
  };
  static override flags = {
    ...dblpLoadFlags,
    ...dblpRankFlags,
    preset: presetFlag(['load', 'rank'], 'RANK'),
    ...dblpReportFlags,
    ...engineFlags,
    ...connectionFlags,
    ...sparkRunFlags,
  };

  protected async execute(session: Session): Promise<Result> {
    hideSparkSettings(this.flags);
    refuseDatabaseFlagsOnSpark(this.flags);
    refuseDatabaseOptions(this.flags);
    const inputs = dblpInputs(session, this.settings, this.words, 'sample');
    const { run } = await import('../src/api/run.js');
    return timed(await run(session, { ...withRankSettings(this.options, this.settings), inputs }));
  }
}
