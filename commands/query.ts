import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { CONNECTION_FLAGS } from '../src/options/database.js';
import { QUERY_OPTIONS } from '../src/options/questions.js';

export default class Query extends DblpCommand<typeof Query> {
  static override summary = 'Run a shipped query by name, or your own Cypher.';
  static override description =
    'With no query, it lists the shipped ones. Nothing in the database can change unless --write is given.';
  static override examples = [
    'dblp query',
    'dblp query neighbourhood --param author="Ann Lee" --param top=10',
    'dblp query shortest-chain --show',
    "dblp query 'MATCH (v:Venue) WHERE v.papers > $least RETURN v.name' --param least=100 --format csv",
    'dblp query --file tag-staff.cypher --write',
  ];
  static override args = {
    query: Args.string({ description: "A shipped query's name, one Cypher statement, or - for standard input." }),
  };
  static override flags = flagsFor(QUERY_OPTIONS, CONNECTION_FLAGS);

  protected async execute(session: Session): Promise<Result> {
    const { query } = await import('../src/api/query.js');
    return query(session, { ...this.optionsOf(QUERY_OPTIONS), query: this.args.query });
  }
}
