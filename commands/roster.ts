import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { ROSTER_OPTIONS } from '../src/options/questions.js';

export default class Roster extends DblpCommand<typeof Roster> {
  static override summary = 'Show whom each line of a roster matches, or write the list back with its pids.';
  static override description =
    'Gives the person, pid and papers for each line, or else the nearest candidates, and says which columns it used. It reads the loaded graph and changes nothing.';
  static override examples = [
    'dblp roster staff.xlsx',
    'dblp roster staff.xlsx --out staff-with-pids.xlsx',
    'dblp roster csrankings.csv --affiliation "University of Erewhon" --format csv > erewhon.csv',
  ];
  static override args = {
    file: Args.string({ description: 'A list of people, a CSV or a workbook.', required: true }),
  };
  static override flags = flagsFor(ROSTER_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { checkRoster } = await import('../src/api/roster.js');
    return checkRoster(session, { ...this.optionsOf(ROSTER_OPTIONS), file: this.args.file });
  }
}
