/** The flags that say where the database is, and the options of the `db` commands. */
import { NEEDS_DATABASE, ofStep, type Declarations, type Option } from './option.js';
import { anyText, textThat, yesOrNo } from './values.js';

const SETTING = { type: anyText, engines: NEEDS_DATABASE } satisfies Option;

export const MANAGED_FLAGS = ofStep('database', {
  home: {
    ...SETTING,
    placeholder: 'DIR',
    help: "The managed server's folder. It wins over NEO4J_URI.",
    defaultHelp: 'DBLP_HOME, else your data folder',
  },
  memory: {
    ...SETTING,
    placeholder: 'SIZE',
    help: 'Memory for dblp and the managed server together, such as 8g.',
    defaultHelp: 'DBLP_MEMORY, else sized from the machine',
  },
});

/** There is no flag for the password, which would show in the list of processes. */
export const CONNECTION_FLAGS = ofStep('database', {
  uri: {
    ...SETTING,
    placeholder: 'URI',
    help: 'Another Neo4j with GDS; its password is NEO4J_PASSWORD.',
    defaultHelp: 'NEO4J_URI, else the managed server',
  },
  username: { ...SETTING, placeholder: 'NAME', help: 'Its user.', defaultHelp: 'NEO4J_USERNAME, else neo4j' },
  database: {
    ...SETTING,
    placeholder: 'NAME',
    help: 'Its database.',
    defaultHelp: "NEO4J_DATABASE, else the user's home database",
  },
  ...MANAGED_FLAGS,
});

const DUMP_FILE = {
  type: textThat((path) => path !== '' && path !== '-', 'must be the path of a file'),
  required: true,
} satisfies Option;

export const RESET_OPTIONS = { yes: { type: yesOrNo, letter: 'y', help: 'Do not ask.' } } satisfies Declarations;

export const RESTORE_OPTIONS = { file: DUMP_FILE, ...RESET_OPTIONS };

export const BACKUP_OPTIONS = {
  file: DUMP_FILE,
  force: { type: yesOrNo, help: 'Replace the file if it exists.' },
} satisfies Declarations;

export const BROWSER_OPTIONS = {
  noOpen: { type: yesOrNo, help: 'Only print the address.' },
  showPassword: { type: yesOrNo, help: 'Print the password too.' },
} satisfies Declarations;
