/** From the declarations of options to oclif's flags, and from the parsed flags back to options. */
import { Flags, type Interfaces } from '@oclif/core';
import { UsageError } from '../common/errors.js';
import { flagOf } from '../common/wording.js';
import { isGiven, namesWhere, type Declarations, type FlagsOf, type Option } from '../options/option.js';
import { parseNumber, type Settings } from './settings.js';

export function flagsFor(...declarations: Declarations[]): Interfaces.FlagInput {
  const flags: Interfaces.FlagInput = {};
  for (const [name, option] of declarations.flatMap((declared) => Object.entries(declared))) {
    if (option.help === undefined) continue;
    const flag = flagNameOf(name);
    const helpGroup = option.step?.toUpperCase();
    flags[flag] = flagFor(name, option, helpGroup);
    // With oclif's allowNo, the help would list "--[no-]name", and a search for the plain name would miss it.
    if (option.negatedHelp)
      flags[`no-${flag}`] = Flags.boolean({ summary: option.negatedHelp, exclusive: [flag], helpGroup });
  }
  return flags;
}

/** An option whose flag is absent comes from its variable, if it has one. The job fills in the defaults. */
export function optionsFrom<Declared extends Declarations>(
  declared: Declared,
  flags: Readonly<Record<string, unknown>>,
  settings: Settings,
): FlagsOf<Declared> {
  const options: Record<string, unknown> = {};
  for (const [name, { negatedHelp }] of Object.entries(declared)) {
    const flag = flagNameOf(name);
    options[name] = negatedHelp && flags[`no-${flag}`] ? false : flags[flag];
  }
  const standsAlone = namesWhere(declared, ({ alone }) => alone).some((name) => isGiven(options, name));
  for (const [name, { variable }] of Object.entries(declared)) {
    if (variable && !standsAlone) options[name] ??= settings.number(variable);
  }
  return options as FlagsOf<Declared>;
}

function flagNameOf(option: string): string {
  return flagOf(option).slice('--'.length);
}

function flagFor(name: string, option: Option, helpGroup: string | undefined): Interfaces.FlagInput[string] {
  const { type, letter, placeholder } = option;
  const described = { summary: helpOf(option), char: letter as Interfaces.AlphabetLowercase | undefined, helpGroup };
  const valued = { ...described, helpValue: placeholder };
  switch (type.syntax) {
    case 'switch':
      return Flags.boolean(described);
    case 'text':
      return Flags.string({ ...valued, options: type.choices });
    case 'repeated':
      return Flags.string({ ...valued, multiple: true, multipleNonGreedy: true });
    case 'integer':
      return Flags.integer(valued);
    case 'number':
      return Flags.custom<number>({ parse: async (text) => parseNumber(text, flagOf(name)) })(valued);
    case 'list':
      return Flags.custom<string[]>({ parse: async (text) => parseList(text) })(valued);
  }
}

function helpOf({ help, variable, default: value, defaultHelp = value?.toString() }: Option): string {
  const ending = defaultHelp && `Default: ${variable ? `${variable}, else ` : ''}${defaultHelp}.`;
  return [help, ending].filter(Boolean).join(' ');
}

function parseList(text: string): string[] {
  const values = text.split(',').map((value) => value.trim());
  if (values.includes('')) throw new UsageError(`"${text}" is not a list such as a,b`);
  return values;
}
