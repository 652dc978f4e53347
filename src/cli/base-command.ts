import { Command, type Interfaces } from '@oclif/core';
import type { Result } from '../api/result.js';
import { Session } from '../api/session.js';
import { UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import { CONNECTION_FLAGS } from '../options/database.js';
import type { Declarations, FlagsOf } from '../options/option.js';
import { oneOf } from '../options/values.js';
import { gathered, jsonDocument } from '../output/json.js';
import { flagsFor, optionsFrom } from './flags.js';
import { print } from './output.js';
import { processState } from './process-state.js';
import { Settings } from './settings.js';
import { LOG_LEVELS, type LogLevel } from './terminal.js';

export type { Result, Session };

/** Owns the settings, the connection and the printing. Errors are told by main.ts. */
export abstract class DblpCommand<Self extends typeof Command> extends Command {
  static override enableJsonFlag: boolean = true;
  static override baseFlags: Interfaces.FlagInput = flagsFor({
    logLevel: {
      type: oneOf(LOG_LEVELS),
      help: 'How much to say on standard error.',
      defaultHelp: 'DBLP_LOG_LEVEL, else info',
      step: 'global',
    },
  });

  private flags!: Readonly<Record<string, unknown>>;
  protected args!: Interfaces.InferredArgs<Self['args']>;
  /** Every word that is not a flag, for commands that take any number. */
  protected words!: string[];
  protected settings!: Settings;

  /** Calls the command's job. It is imported in here, so that `--help` stays quick. */
  protected abstract execute(session: Session): Promise<Result>;

  /** What the flags say of these options. */
  protected optionsOf<Declared extends Declarations>(declared: Declared): FlagsOf<Declared> {
    return optionsFrom(declared, this.flags, this.settings);
  }

  override async run(): Promise<void> {
    const { terminal, json } = processState;
    // Standard input is data here, never an argument for the parser to read.
    const args = Object.entries(this.ctor.args ?? {}).map(([name, arg]) => [name, { ...arg, ignoreStdin: true }]);
    const { flags, baseFlags, strict } = this.ctor;
    const parsed = await this.parse({ flags, baseFlags, strict, enableJsonFlag: true, args: Object.fromEntries(args) });
    this.flags = parsed.flags;
    // The title takes the place of the arguments in the list of processes, and a Spark setting may be a secret.
    if (parsed.flags['spark-conf']) process.title = 'dblp --spark';
    this.args = parsed.args as typeof this.args;
    this.words = parsed.argv as string[];
    const settings = (this.settings = await Settings.load());
    terminal.level = logLevel(parsed.flags['log-level'] ?? settings.text('DBLP_LOG_LEVEL') ?? 'info');

    const session = new Session({
      reporter: terminal,
      connection: () => settings.connection(this.optionsOf(CONNECTION_FLAGS)),
      confirm: (question) => terminal.confirm(question),
      width: process.stdout.columns,
      onlyText: !json,
    });
    try {
      const { document, text = [] } = await this.execute(session);
      await print(
        json ? gathered(jsonDocument(document, terminal.warnings), () => (processState.midDocument = true)) : text,
      );
    } finally {
      if (!processState.interrupted) await endSession(session);
    }
  }

  override async catch(error: Error): Promise<never> {
    throw error;
  }
}

async function endSession(session: Session): Promise<void> {
  const started = session.connection?.started;
  if (started) {
    session.reporter.info(
      `Neo4j stays up for the next command, with Neo4j Browser at ${started.browserUrl} ("dblp db browser"). Stop it with "dblp db stop".`,
    );
  }
  await session.close();
}

function logLevel(text: string): LogLevel {
  const level = LOG_LEVELS.find((one) => one === text.toLowerCase());
  if (level === undefined) throw new UsageError(`DBLP_LOG_LEVEL must be ${listed(LOG_LEVELS, 'or')}, not "${text}".`);
  return level;
}

/** Adds to a command's JSON how long each of its steps took. */
export function timed({ document, text }: Result): Result {
  return { document: { ...document, phases: processState.terminal.phases }, text };
}
