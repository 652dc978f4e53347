import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { dblpInputs } from '../src/cli/inputs.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { LOAD_OPTIONS } from '../src/options/load.js';

export default class Load extends DblpCommand<typeof Load> {
  static override summary = 'Read DBLP records, and make the graph equal to them.';
  static override description =
    'Takes dumps, excerpts, person pages and search answers, plain, compressed or in an archive. Adds, updates and removes authors, venues and links until the graph holds exactly these inputs. What you added to the graph is kept.';
  static override examples = [
    'dblp load dblp.xml.gz',
    'dblp load dblp.xml.gz --roster faculty.txt --replace',
    'dblp load pages/ --venue-by series --skip-informal',
  ];
  static override strict = false;
  static override args = {
    input: Args.string({
      description: 'Files, folders, or - for standard input. Default: DBLP_FILE, else dblp.xml.gz or dblp.xml.',
    }),
  };
  static override flags = flagsFor(LOAD_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const inputs = dblpInputs(session, this.settings, this.words, 'refuse');
    const { load } = await import('../src/api/load.js');
    return timed(await load(session, { ...this.optionsOf(LOAD_OPTIONS), inputs }));
  }
}
