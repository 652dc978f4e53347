import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { searchFlags } from '../src/cli/flags/papers.js';

export default class Search extends DblpCommand<typeof Search> {
  static override summary = 'Find authors, venues and stored titles by their words.';
  static override description =
    'Case, accents and the order of the words do not matter, and a slip is forgiven. Authors are found by their aliases too. Titles are searched if the graph was loaded with --publications.';
  static override examples = ['dblp search muller zoe', 'dblp search "graph sketches" --kind publications --top 30'];
  static override strict = false;
  static override args = { text: Args.string({ description: 'The words to look for.', required: true }) };
  static override flags = { ...searchFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { search } = await import('../src/api/search.js');
    return search(session, { ...this.options, text: this.words.join(' ') });
  }
}
