import { Args } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { connectionFlags } from '../src/cli/flags/common.js';
import { queryFlags } from '../src/cli/flags/query.js';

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
  static override flags = { ...queryFlags, ...connectionFlags };

  protected async execute(session: Session): Promise<Result> {
    const { query } = await import('../src/api/query.js');
    return query(session, { ...this.options, query: this.args.query });
  }
}
