/** The command reference, made from the built commands so that it says what `--help` says. */
import { Config, settings, type Command } from '@oclif/core';
import { packagePath } from '../../src/common/package-path.js';
import { flagOf } from '../../src/common/wording.js';
import { CONNECTION_FLAGS } from '../../src/options/database.js';
import { ENGINE_OPTIONS } from '../../src/options/engines.js';
import type { Engine, Option } from '../../src/options/option.js';
import { RUN_OPTIONS, WIKI_RUN_OPTIONS } from '../../src/options/run.js';

type Flag = Command.Flag.Cached;

/** Flags of these groups mean the same in every command, and are described once. */
const SHARED_GROUPS = ['DATABASE', 'GLOBAL'];

/** dblp's own commands: the plain ones first, then those of each topic. */
export async function loadCommands(): Promise<Command.Loadable[]> {
  settings.enableAutoTranspile = false;
  const { commands, name } = await Config.load(packagePath());
  const order = ({ id }: Command.Loadable): string => `${id.split(':').length}${id}`;
  return commands
    .filter(({ pluginName, hidden }) => pluginName === name && !hidden)
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export function reference(commands: readonly Command.Loadable[]): string {
  const shared = new Map(commands.flatMap(flagsOf).flatMap((flag) => (isShared(flag) ? [[flag.name, flag]] : [])));
  const blocks = [
    '# Commands',
    '<!-- Made from the commands by `npm run docs`. Do not edit. -->',
    '`dblp COMMAND --help` says the same. Variables, exit codes, JSON and shell completion are in [Settings](settings.md).',
    table(
      ['command', 'job'],
      commands.map((command) => [link(command), prose(command.summary)]),
    ),
    '## Shared flags',
    flagTable([...shared.values()]),
    ...enginesSection(),
    ...commands.flatMap((command, at) => section(command, commands.slice(0, at))),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function enginesSection(): string[] {
  const flags = Object.entries<Option>({ ...RUN_OPTIONS, ...WIKI_RUN_OPTIONS, ...CONNECTION_FLAGS }).filter(
    ([name, { help }]) => help !== undefined && !(name in ENGINE_OPTIONS),
  );
  const refusedBy = (engine: Engine): string =>
    flags
      .flatMap(([name, { engines, type, sparkChoices }]) => {
        if (!engines?.includes(engine)) return flagOf(name);
        const others = engine === 'spark' && sparkChoices && type.choices?.filter((one) => !sparkChoices.includes(one));
        return (others || []).map((choice) => `${flagOf(name)} ${choice}`);
      })
      .map((flag) => `\`${flag}\``)
      .join(', ');
  return [
    '## What each engine takes',
    'With the default engine, or with `--store`, `dblp run` and `dblp wiki run` take all their flags. The other engines refuse these by name.',
    table(
      ['engine', 'refuses'],
      [
        ['`--engine memory` without `--store`', refusedBy('memory')],
        ['`--spark`', refusedBy('spark')],
      ],
    ),
  ];
}

function section(command: Command.Loadable, earlier: readonly Command.Loadable[]): string[] {
  const { summary, description, examples = [], strict } = command;
  const args = Object.values(command.args);
  const words = args.map(({ name, required }) => {
    const word = `${name.toUpperCase()}${strict === false ? '...' : ''}`;
    return required ? word : `[${word}]`;
  });
  const flags = flagsOf(command);
  let own = flags.filter((flag) => !isShared(flag));
  const borrowed: string[] = [];
  for (const other of lendersFor(command, earlier)) {
    const same = own.filter((flag) => other.flags[flag.name]?.summary === flag.summary);
    if (same.length === 0) continue;
    borrowed.push(`As for ${link(other)}: ${namesOf(same)}.`);
    own = own.filter((flag) => !same.includes(flag));
  }
  return [
    `## ${nameOf(command)}`,
    prose([summary, description].filter(Boolean).join(' ')),
    `    ${[nameOf(command), ...words, '[FLAGS]'].join(' ')}`,
    ...args.map((arg) => `\`${arg.name.toUpperCase()}\`: ${prose(arg.description)}`),
    ...(own.length > 0 ? [flagTable(own)] : []),
    ...borrowed,
    `Shared flags: ${namesOf(flags.filter(isShared))}.`,
    ['```sh', ...examples.map((example) => (typeof example === 'string' ? example : example.command)), '```'].join(
      '\n',
    ),
  ];
}

/** `run` has the flags of its three steps, and a `wiki` command has some of its namesake's. */
function lendersFor({ id }: Command.Loadable, earlier: readonly Command.Loadable[]): Command.Loadable[] {
  const steps = id.endsWith('run') ? ['load', 'rank', 'report'].map((step) => id.replace('run', step)) : [];
  return [...steps, id.replace('wiki:', '')].flatMap((wanted) => earlier.filter((one) => one.id === wanted));
}

function link(command: Command.Loadable): string {
  return `[\`${nameOf(command)}\`](#${nameOf(command).replaceAll(' ', '-')})`;
}

function namesOf(flags: readonly Flag[]): string {
  return flags.map(({ name }) => `\`--${name}\``).join(', ');
}

function nameOf({ id }: Command.Loadable): string {
  return `dblp ${id.replaceAll(':', ' ')}`;
}

function flagsOf({ flags }: Command.Loadable): Flag[] {
  return Object.values(flags).filter(({ hidden }) => !hidden);
}

function isShared({ helpGroup = '' }: Flag): boolean {
  return SHARED_GROUPS.includes(helpGroup);
}

function flagTable(flags: readonly Flag[]): string {
  const rows = flags.map((flag) => {
    const value = flag.type === 'option' ? ` ${flag.helpValue ?? flag.options?.join('|') ?? 'VALUE'}` : '';
    const repeats = flag.type === 'option' && flag.multiple ? ' May be repeated.' : '';
    const spelling = `${flag.char ? `-${flag.char}, ` : ''}--${flag.name}${value}`;
    return [`\`${spelling}\``, prose(flag.summary ?? flag.description) + repeats];
  });
  return table(['flag', 'meaning'], rows);
}

function table(head: readonly string[], rows: readonly string[][]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map((c) => c.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function prose(text: string = ''): string {
  return text.replace(/[<*]/g, '\\$&').replace(/(?<![\w-])--[a-z][a-z-]*/g, '`$&`');
}
