import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { FIELDS_OPTIONS } from '../src/options/questions.js';

export default class Fields extends DblpCommand<typeof Fields> {
  static override summary = 'Find and list the research fields: groups of venues that share authors.';
  static override description =
    "The fields are stored until a load changes the graph. Reports and explanations then give each person's place in their own field.";
  static override examples = ['dblp fields', 'dblp fields --out fields.csv'];
  static override flags = flagsFor(FIELDS_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { fields } = await import('../src/api/fields.js');
    return fields(session, this.optionsOf(FIELDS_OPTIONS));
  }
}
