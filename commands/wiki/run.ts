import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { ENGINE_OPTIONS, refuseForEngine } from '../../src/options/engines.js';
import { WIKI_RUN_OPTIONS } from '../../src/options/run.js';

export default class WikiRun extends DblpCommand<typeof WikiRun> {
  static override summary = "Load, rank and report Wikipedia's articles in one go.";
  static override description = 'Takes the flags of all three. Only the report goes to standard output.';
  static override examples = ['dblp wiki run enwiki-20080103.main.bz2 --as-of 2006-01-01 --iterations 5'];
  static override strict = false;
  static override args = {
    input: Args.string({ description: 'Files, folders, or - for standard input.', required: true }),
  };
  static override flags = flagsFor(WIKI_RUN_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    refuseForEngine(CONNECTION_FLAGS, this.optionsOf({ ...ENGINE_OPTIONS, ...CONNECTION_FLAGS }));
    const { wikiRun } = await import('../../src/api/run.js');
    return timed(await wikiRun(session, { ...this.optionsOf(WIKI_RUN_OPTIONS), inputs: this.words }));
  }
}
