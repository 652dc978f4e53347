import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { PAPERS_OPTIONS } from '../src/options/questions.js';

export default class Papers extends DblpCommand<typeof Papers> {
  static override summary = 'List the publications behind an author, a pair or a roster.';
  static override description =
    'It lists the papers that the ranking counts, newest first, so their number is the one in the report. The graph must have been loaded with --publications.';
  static override examples = [
    'dblp papers "Ann Lee 0001"',
    'dblp papers "Ann Lee 0001" --with "Bo Wu" --format bibtex > joint.bib',
    'dblp papers --roster faculty.txt --from 2020 --out papers.xlsx',
  ];
  static override strict = false;
  static override args = { name: Args.string({ description: "An author's name, alias or pid." }) };
  static override flags = flagsFor(PAPERS_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { papers } = await import('../src/api/papers.js');
    return papers(session, { ...this.optionsOf(PAPERS_OPTIONS), name: this.words.join(' ') });
  }
}
