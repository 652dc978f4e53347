import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { WIKI_LOAD_OPTIONS } from '../../src/options/load.js';

export default class WikiLoad extends DblpCommand<typeof WikiLoad> {
  static override summary = "Read Wikipedia's revisions, and store the link graph as of a date.";
  static override description =
    "Takes SNAP's wiki-meta history, a MediaWiki XML dump or an edge list, plain, compressed or in an archive. DBLP data in the same database is not touched.";
  static override examples = [
    'dblp wiki load enwiki-20080103.main.bz2 --as-of 2006-01-01',
    'dblp wiki load simplewiki-pages-articles.xml.bz2 --redirects follow --existing-only',
  ];
  static override strict = false;
  static override args = {
    input: Args.string({ description: 'Files, folders, or - for standard input.', required: true }),
  };
  static override flags = flagsFor(WIKI_LOAD_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { wikiLoad } = await import('../../src/api/load.js');
    return timed(await wikiLoad(session, { ...this.optionsOf(WIKI_LOAD_OPTIONS), inputs: this.words }));
  }
}
