/** Calls a job for a program: its own session, its options checked, and its result read in full. */
import { UsageError } from '../common/errors.js';
import { toArray } from '../common/pages.js';
import { silent, type Reporter } from '../common/reporter.js';
import { checkOptions } from '../options/check.js';
import { LOAD_OPTIONS } from '../options/load.js';
import { isGiven, type Declarations } from '../options/option.js';
import { RANK_OPTIONS, SCOPE_OPTIONS } from '../options/rank.js';
import { REPORT_OPTIONS } from '../options/report.js';
import { anyText, numberThat, valueThat, yesOrNo } from '../options/values.js';
import type { ConnectionSettings } from '../store/connection.js';
import { collected, type Collected, type Result } from './result.js';
import { Session } from './session.js';

export interface CommonOptions {
  /** Default: the managed server in the user's data folder. Neither the environment nor `.env` is read. */
  readonly connection?: ConnectionSettings;
  /** Receives progress and warnings. Default: nobody does. */
  readonly reporter?: Reporter;
  /** Asks whether to go ahead with a load that removes much. Without it, such a load is refused. */
  readonly confirm?: (question: string) => Promise<boolean>;
  /** Refuse whatever would change the database. */
  readonly readOnly?: boolean;
  /** Ends the call, and its work on the server. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const isReporter = (value: unknown): boolean =>
  value instanceof Object && Object.keys(silent).every((name) => typeof Reflect.get(value, name) === 'function');

const COMMON_OPTIONS = {
  reporter: { type: valueThat(isReporter, 'must have the functions step, info, warn and debug') },
  confirm: { type: valueThat((value) => typeof value === 'function', 'must be a function') },
  readOnly: { type: yesOrNo },
  signal: { type: valueThat((value) => value instanceof AbortSignal, 'must be an AbortSignal') },
} satisfies Declarations;

const CONNECTION_OPTIONS = {
  uri: { type: anyText },
  username: { type: anyText },
  password: { type: anyText },
  database: { type: anyText },
  home: { type: anyText },
  memoryBudget: { type: numberThat((bytes) => bytes > 0, 'must be a number of bytes') },
} satisfies Declarations;

const STEP_OPTIONS = { load: LOAD_OPTIONS, rank: RANK_OPTIONS, report: REPORT_OPTIONS };

/** A program may hand one object to `load`, `rank` and `report`. Each then warns of the options of the other two. */
export function optionsForStep<Options extends CommonOptions>(
  step: keyof typeof STEP_OPTIONS,
  options: Options,
): Options {
  // Deleting a ranking goes with no other option of `rank`, but `topic` and `venues` may be meant for the load.
  const deletes = step === 'rank' && isGiven(options, 'delete');
  const belongsElsewhere = (name: string): boolean =>
    (!(name in STEP_OPTIONS[step]) || (deletes && name in SCOPE_OPTIONS)) &&
    Object.values(STEP_OPTIONS).some((declared) => name in declared);
  const entries = Object.entries(options);
  for (const [name, value] of entries) {
    if (belongsElsewhere(name) && value !== undefined) options.reporter?.warn(`${step} ignores the option ${name}.`);
  }
  return Object.fromEntries(entries.filter(([name]) => !belongsElsewhere(name))) as Options;
}

export async function callJob<Options extends object, Document extends object>(
  job: (session: Session, options: Options) => Promise<Result<Document>>,
  { connection, reporter, confirm, readOnly, signal, ...options }: CommonOptions & Options,
): Promise<Collected<Document> & { text?: string; workbook?: Uint8Array }> {
  // Its value is not repeated, since a URI may hold a password.
  if (typeof connection === 'string') throw new UsageError('connection must be an object, such as { uri, password }.');
  checkOptions(COMMON_OPTIONS, { reporter, confirm, readOnly, signal }, String);
  const misplaced = Object.keys(options).find((name) => name in CONNECTION_OPTIONS);
  if (misplaced)
    throw new UsageError(`${misplaced} belongs in the option connection: { connection: { ${misplaced} } }.`);
  const settings = checkOptions(CONNECTION_OPTIONS, connection ?? {}, (name) => `connection.${name}`);

  const session = new Session({ reporter: reporter ?? silent, connection: () => settings, confirm, readOnly, signal });
  try {
    signal?.throwIfAborted();
    const { document, text } = await job(session, options as Options);
    let formatted: { text?: string; workbook?: Uint8Array } = {};
    if (text && 'format' in options && options.format) {
      const pieces = await toArray<string | Uint8Array>(text);
      formatted =
        options.format === 'xlsx' ? { workbook: Buffer.concat(pieces as Uint8Array[]) } : { text: pieces.join('') };
    }
    return { ...(await collected(document)), ...formatted };
  } catch (error) {
    // Work that is stopped fails in all sorts of ways.
    throw signal?.aborted ? signal.reason : error;
  } finally {
    await session.close();
  }
}
