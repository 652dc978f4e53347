import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { EXPORT_OPTIONS } from '../src/options/questions.js';

export default class Export extends DblpCommand<typeof Export> {
  static override summary = 'Write the ranked network for Gephi, VOSviewer, Cytoscape or NetworkX.';
  static override description =
    "Authors and venues with their scores, and the links among them with their weights, within the ranking's own years and roster. In a folder the files are network.gexf, network.graphml, network.json, or nodes.csv and links.csv.";
  static override examples = [
    'dblp export --top 500 --kind authors --out coauthors.gexf',
    'dblp export --roster faculty.txt --format graphml > faculty.graphml',
    'dblp export --roster staff.csv --colour-by Area --format vosviewer --out staff.json',
    'dblp export --all --format csv --out network',
  ];
  static override flags = flagsFor(EXPORT_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { exportNetwork } = await import('../src/api/export.js');
    return exportNetwork(session, this.optionsOf(EXPORT_OPTIONS));
  }
}
