import { Args } from '@oclif/core';
import { DblpCommand, timed, type Result, type Session } from '../../src/cli/base-command.js';
import { connectionFlags } from '../../src/cli/flags/common.js';
import { wikiLoadFlags } from '../../src/cli/flags/load.js';
import { hideSparkSettings, sparkFlags } from '../../src/cli/flags/spark.js';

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
  static override flags = { ...wikiLoadFlags, ...connectionFlags, ...sparkFlags };

  protected async execute(session: Session): Promise<Result> {
    hideSparkSettings(this.flags);
    const { wikiLoad } = await import('../../src/api/load.js');
    return timed(await wikiLoad(session, { ...this.options, inputs: this.words }));
  }
}
