/** Calls a job for a program: its own session, its options checked, and its result read in full. */
import * as v from 'valibot';
import { UsageError } from '../common/errors.js';
import { silent, type Reporter } from '../common/reporter.js';
import type { ConnectionSettings } from '../store/connection.js';
import { LOAD_FIELDS } from './load.js';
import { anyText, checkOptions, numberThat } from './options/check.js';
import { RANK_FIELDS } from './rank.js';
import { REPORT_FIELDS } from './report.js';
import { collected, type Collected, type Result } from './result.js';
import { Session } from './session.js';

export interface CommonOptions {
  /** Default: the managed server in the user's data folder. Neither the environment nor `.env` is read. */
  readonly connection?: ConnectionSettings;
  /** Receives progress and warnings. Default: nobody does. */
  readonly reporter?: Reporter;
  /** Asks whether to go ahead with a load that removes much. Without it, such a load is refused. */
  readonly confirm?: (question: string) => Promise<boolean>;
}

const isReporter = (value: unknown): boolean =>
  value instanceof Object && Object.keys(silent).every((name) => typeof Reflect.get(value, name) === 'function');

const COMMON_FIELDS = {
  reporter: v.optional(v.custom<Reporter>(isReporter, 'must have the functions step, info, warn and debug')),
  confirm: v.optional(v.function('must be a function')),
};

const CONNECTION_FIELDS = {
  uri: anyText,
  username: anyText,
  password: anyText,
  database: anyText,
  home: anyText,
  memoryBudget: numberThat((bytes) => bytes > 0, 'must be a number of bytes'),
};

const STEP_FIELDS = { load: LOAD_FIELDS, rank: RANK_FIELDS, report: REPORT_FIELDS };

/** A program may hand one object to `load`, `rank` and `report`. Each then warns of the options of the other two. */
export function optionsForStep<Options extends CommonOptions>(
  step: keyof typeof STEP_FIELDS,
  options: Options,
): Options {
  const belongsElsewhere = (name: string): boolean =>
    !(name in STEP_FIELDS[step]) && Object.values(STEP_FIELDS).some((fields) => name in fields);
  const entries = Object.entries(options);
  for (const [name, value] of entries) {
    if (belongsElsewhere(name) && value !== undefined) options.reporter?.warn(`${step} ignores the option ${name}.`);
  }
  return Object.fromEntries(entries.filter(([name]) => !belongsElsewhere(name))) as Options;
}

export async function callJob<Options extends object, Document extends object>(
  job: (session: Session, options: Options) => Promise<Result<Document>>,
  { connection, reporter, confirm, ...options }: CommonOptions & Options,
): Promise<Collected<Document> & { text?: string; workbook?: Uint8Array }> {
  // Its value is not repeated, since a URI may hold a password.
  if (typeof connection === 'string') throw new UsageError('connection must be an object, such as { uri, password }.');
  checkOptions(COMMON_FIELDS, { reporter, confirm }, String);
  const misplaced = Object.keys(options).find((name) => name in CONNECTION_FIELDS);
  if (misplaced)
    throw new UsageError(`${misplaced} belongs in the option connection: { connection: { ${misplaced} } }.`);
  const settings = checkOptions(CONNECTION_FIELDS, connection ?? {}, (name) => `connection.${name}`);

  const session = new Session({ reporter: reporter ?? silent, connection: () => settings, confirm });
  try {
    const { document, text } = await job(session, options as Options);
    let formatted: { text?: string; workbook?: Uint8Array } = {};
    if (text && 'format' in options && options.format) {
      const pieces: (string | Uint8Array)[] = [];
      for await (const piece of text) pieces.push(piece);
      formatted =
        options.format === 'xlsx' ? { workbook: Buffer.concat(pieces as Uint8Array[]) } : { text: pieces.join('') };
    }
    return { ...(await collected(document)), ...formatted };
  } finally {
    await session.close();
  }
}
