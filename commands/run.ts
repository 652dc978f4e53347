import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { dblpInputs } from '../src/cli/inputs.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { ENGINE_OPTIONS, refuseForEngine } from '../src/options/engines.js';
import { RUN_OPTIONS } from '../src/options/run.js';

export default class Run extends DblpCommand<typeof Run> {
  static override summary = 'Load, rank and report in one go.';
  static override description =
    'Takes the flags of all three; --roster goes to load. Only the report goes to standard output. With no input at all, it ranks a bundled fictional sample.';
  static override examples = [
    'dblp run',
    'dblp run dblp.xml.gz --top 20',
    'dblp run dblp.xml.gz --engine memory',
    'dblp run dblp.xml.gz --engine memory --store --preset balanced --periods 2015-2019,2020-2024',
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
  static override flags = flagsFor(RUN_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    refuseForEngine(CONNECTION_FLAGS, this.optionsOf({ ...ENGINE_OPTIONS, ...CONNECTION_FLAGS }));
    const inputs = dblpInputs(session, this.settings, this.words, 'sample');
    const { run } = await import('../src/api/run.js');
    return timed(await run(session, { ...this.optionsOf(RUN_OPTIONS), inputs }));
  }
}
