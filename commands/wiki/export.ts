import { DblpCommand, type Result, type Session } from '../../src/cli/base-command.js';
import { flagsFor } from '../../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { WIKI_EXPORT_OPTIONS } from '../../src/options/questions.js';

export default class WikiExport extends DblpCommand<typeof WikiExport> {
  static override summary = 'Write the ranked link graph for Gephi, VOSviewer, Cytoscape or NetworkX.';
  static override description =
    'Articles with their scores, and the directed links among them. In a folder the files are network.gexf, network.graphml, network.json, or nodes.csv and links.csv.';
  static override examples = [
    'dblp wiki export --top 500 --out articles.gexf',
    'dblp wiki export --all --format csv --out network',
  ];
  static override flags = flagsFor(WIKI_EXPORT_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { wikiExport } = await import('../../src/api/export.js');
    return wikiExport(session, this.optionsOf(WIKI_EXPORT_OPTIONS));
  }
}
