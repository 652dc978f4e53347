import { Command, Flags, type Interfaces } from '@oclif/core';
import type { Result } from '../api/result.js';
import { Session } from '../api/session.js';
import { UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import { optionsFrom, type OptionsFrom } from './options.js';
import { gathered, jsonText, print } from './output.js';
import { processState } from './process-state.js';
import { Settings, type ConnectionFlags } from './settings.js';
import { LOG_LEVELS, type LogLevel } from './terminal.js';

export type { Result, Session };

/** Owns the settings, the connection and the printing. Errors are told by main.ts. */
export abstract class DblpCommand<Self extends typeof Command> extends Command {
  static override enableJsonFlag: boolean = true;
  static override baseFlags: Interfaces.FlagInput = {
    'log-level': Flags.option({
      options: LOG_LEVELS,
      summary: 'How much to say on standard error. Default: DBLP_LOG_LEVEL, else info.',
      helpGroup: 'GLOBAL',
    })(),
  };

  protected flags!: Interfaces.InferredFlags<Self['flags']>;
  protected args!: Interfaces.InferredArgs<Self['args']>;
  /** The flags as the options of the command's job. */
  protected options!: OptionsFrom<Interfaces.InferredFlags<Self['flags']>>;
  /** Every word that is not a flag, for commands that take any number. */
  protected words!: string[];
  protected settings!: Settings;

  /** Calls the command's job. It is imported in here, so that `--help` stays quick. */
  protected abstract execute(session: Session): Promise<Result>;

  override async run(): Promise<void> {
    const { terminal, json } = processState;
    // Standard input is data here, never an argument for the parser to read.
    const args = Object.entries(this.ctor.args ?? {}).map(([name, arg]) => [name, { ...arg, ignoreStdin: true }]);
    const { flags, baseFlags, strict } = this.ctor;
    const parsed = await this.parse({ flags, baseFlags, strict, enableJsonFlag: true, args: Object.fromEntries(args) });
    this.flags = parsed.flags as typeof this.flags;
    this.args = parsed.args as typeof this.args;
    this.words = parsed.argv as string[];
    this.options = optionsFrom(this.flags);
    const settings = (this.settings = await Settings.load());
    terminal.level = logLevel(parsed.flags['log-level'] ?? settings.text('DBLP_LOG_LEVEL') ?? 'info');

    const session = new Session({
      reporter: terminal,
      connection: () => settings.connection(parsed.flags as ConnectionFlags),
      confirm: (question) => terminal.confirm(question),
      width: process.stdout.columns,
    });
    try {
      const { document, text = [] } = await this.execute(session);
      await print(json ? gathered(jsonDocument(document), () => (processState.midDocument = true)) : text);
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

async function* jsonDocument(fields: object): AsyncGenerator<string> {
  yield* jsonText({ ...fields, warnings: processState.terminal.warnings });
  yield '\n';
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
