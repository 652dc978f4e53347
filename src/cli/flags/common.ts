import { Flags, type Interfaces } from '@oclif/core';
import { UsageError } from '../../common/errors.js';

/** Values separated by commas. */
export const listFlag = Flags.custom<string[]>({
  parse: async (text) => {
    const values = text.split(',').map((value) => value.trim());
    if (values.includes('')) throw new UsageError(`"${text}" is not a list such as a,b`);
    return values;
  },
});

export const rankingFlag = Flags.custom<string>({ helpValue: 'NAME' });

const helpGroup = 'DATABASE';

export const managedFlags = {
  home: Flags.string({
    summary: "The managed server's folder. It wins over NEO4J_URI. Default: DBLP_HOME, else your data folder.",
    helpValue: 'DIR',
    helpGroup,
  }),
  memory: Flags.string({
    summary:
      'Memory for dblp and the managed server together, such as 8g. Default: DBLP_MEMORY, else sized from the machine.',
    helpValue: 'SIZE',
    helpGroup,
  }),
};

export const connectionFlags = {
  uri: Flags.string({
    summary: 'Another Neo4j with GDS; its password is NEO4J_PASSWORD. Default: NEO4J_URI, else the managed server.',
    helpValue: 'URI',
    helpGroup,
  }),
  username: Flags.string({ summary: 'Its user. Default: NEO4J_USERNAME, else neo4j.', helpValue: 'NAME', helpGroup }),
  database: Flags.string({
    summary: "Its database. Default: NEO4J_DATABASE, else the user's home database.",
    helpValue: 'NAME',
    helpGroup,
  }),
  ...managedFlags,
};

export function rosterFlags(
  summary: string,
  group?: string,
  needsRoster: boolean = false,
): Record<'roster' | 'affiliation', Interfaces.OptionFlag<string | undefined>> {
  return {
    roster: Flags.string({ summary, helpValue: 'FILE', helpGroup: group }),
    affiliation: Flags.string({
      summary: needsRoster
        ? "Use only the roster's rows with this affiliation."
        : "Use only the roster's rows with this affiliation. Without --roster, pick the people whom dblp gives it.",
      helpValue: 'TEXT',
      helpGroup: group,
    }),
  };
}

export function yearFlags(group?: string): Record<'from' | 'to', Interfaces.OptionFlag<number | undefined>> {
  return {
    from: Flags.integer({ summary: 'Count only papers of this year or later.', helpValue: 'YEAR', helpGroup: group }),
    to: Flags.integer({ summary: 'Count only papers of this year or earlier.', helpValue: 'YEAR', helpGroup: group }),
  };
}

export const outFileFlag = Flags.string({
  summary: 'Write to this file, or into this folder, instead of printing.',
  helpValue: 'PATH',
});
