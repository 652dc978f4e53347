/** A setting comes from a flag, else the environment, else `.env` in the working folder, else its default. */
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { UsageError } from '../common/errors.js';
import { CONNECTION_FLAGS } from '../options/database.js';
import type { OptionsOf } from '../options/option.js';
import type { ConnectionSettings } from '../store/connection.js';
import { HIDDEN_PASSWORD_HINT, passwordLineHint } from './password-hint.js';

type Variable =
  | 'NEO4J_URI'
  | 'NEO4J_USERNAME'
  | 'NEO4J_PASSWORD'
  | 'NEO4J_DATABASE'
  | 'DBLP_HOME'
  | 'DBLP_MEMORY'
  | 'DBLP_FILE'
  | 'DBLP_ITERATIONS'
  | 'DBLP_DAMPING'
  | 'DBLP_LOG_LEVEL';

const LEAST_MEMORY = 2 ** 30;

export class Settings {
  /** `.env` is never copied into the environment, where child processes would inherit its secrets. */
  private constructor(
    private readonly file: Readonly<Record<string, string>>,
    private readonly passwordLineHint?: string,
  ) {}

  static async load(): Promise<Settings> {
    if (!statSync('.env', { throwIfNoEntry: false })?.isFile()) return new Settings({});
    const [{ parse }, { readTextFile }] = await Promise.all([import('dotenv'), import('../input/text-file.js')]);
    const text = await readTextFile('.env');
    return new Settings(parse(text), passwordLineHint(text));
  }

  /** An empty variable in the environment hides the one in `.env`, and stands for the default. */
  text(variable: Variable): string | undefined {
    const value = process.env[variable] ?? this.file[variable];
    return (variable === 'NEO4J_PASSWORD' ? value : value?.trim()) || undefined;
  }

  number(variable: Variable): number | undefined {
    const text = this.text(variable);
    return text === undefined ? undefined : parseNumber(text, variable);
  }

  /** A variable that holds a path. */
  path(variable: Variable): string | undefined {
    const text = this.text(variable);
    return text && expandTilde(text);
  }

  connection(flags: OptionsOf<typeof CONNECTION_FLAGS>): ConnectionSettings {
    const home = flags.home ?? this.text('DBLP_HOME');
    const memory = flags.memory ?? this.text('DBLP_MEMORY');
    return {
      // What is typed wins, so `--home` means the managed server even where NEO4J_URI names another.
      uri: flags.uri ?? (flags.home === undefined ? this.text('NEO4J_URI') : undefined),
      username: flags.username ?? this.text('NEO4J_USERNAME'),
      password: this.text('NEO4J_PASSWORD'),
      passwordHint: this.passwordHint(),
      database: flags.database ?? this.text('NEO4J_DATABASE'),
      home: home ? resolve(expandTilde(home)) : undefined,
      memoryBudget: memory === undefined ? undefined : parseMemory(memory),
    };
  }

  private passwordHint(): string | undefined {
    const inEnvironment = process.env.NEO4J_PASSWORD;
    if (inEnvironment === undefined) return this.passwordLineHint;
    return this.file.NEO4J_PASSWORD && this.file.NEO4J_PASSWORD !== inEnvironment ? HIDDEN_PASSWORD_HINT : undefined;
  }
}

export function parseNumber(text: string, name: string): number {
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new UsageError(`${name} must be a number${text.includes(',') ? ', with no comma' : ''}, not "${text}".`);
}

function parseMemory(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)\s*([gm])i?b?$/i.exec(text) ?? [];
  const bytes = Number(amount) * (unit?.toLowerCase() === 'g' ? 2 ** 30 : 2 ** 20);
  if (bytes >= LEAST_MEMORY) return bytes;
  throw new UsageError(
    `The memory budget (--memory, DBLP_MEMORY) must be a size of 1g or more, such as 8g, not "${text}".`,
  );
}

/** No shell has seen a path that comes from `.env`. */
function expandTilde(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, homedir);
}
