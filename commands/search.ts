import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { SEARCH_OPTIONS } from '../src/options/questions.js';

export default class Search extends DblpCommand<typeof Search> {
  static override summary = 'Find authors, venues and stored titles by their words.';
  static override description =
    'Case, accents and the order of the words do not matter, and a slip is forgiven. Authors are found by their aliases too. Titles are searched if the graph was loaded with --publications.';
  static override examples = ['dblp search muller zoe', 'dblp search "graph sketches" --kind publications --top 30'];
  static override strict = false;
  static override args = { text: Args.string({ description: 'The words to look for.', required: true }) };
  static override flags = flagsFor(SEARCH_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { search } = await import('../src/api/search.js');
    return search(session, { ...this.optionsOf(SEARCH_OPTIONS), text: this.words.join(' ') });
  }
}
