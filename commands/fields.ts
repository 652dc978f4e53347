import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { fieldsFlags } from '../src/cli/flags/papers.js';

export default class Fields extends DblpCommand<typeof Fields> {
  static override summary = 'Find and list the research fields: groups of venues that share authors.';
  static override description =
    "The fields are stored until a load changes the graph. Reports and explanations then give each person's place in their own field.";
  static override examples = ['dblp fields', 'dblp fields --out fields.csv'];
  static override flags = { ...fieldsFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { fields } = await import('../src/api/fields.js');
    return fields(session, this.options);
  }
}
