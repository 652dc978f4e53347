/** `--preset`: a name for several options at once. */
import { commandLine } from '../common/wording.js';
import { NOT_ON_SPARK, pickOptions, type Declarations, type RunOption } from './option.js';
import { oneOf, type ValueType } from './values.js';

const PRESET_NAMES = ['balanced'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const PRESETS: Readonly<Record<PresetName, object>> = {
  balanced: { venueBy: 'series', skipInformal: true, weight: 'fractional', venueLinks: 'both' },
};

/** The option for a command that has these other options. Its help lists those that each preset sets. */
export function presetOption(
  step: 'load' | 'rank',
  others: Declarations,
): RunOption & { readonly type: ValueType<PresetName>; readonly help: string } {
  const meanings = PRESET_NAMES.map((name) => commandLine(`${name} is short for`, pickOptions(others, PRESETS[name])));
  const help = `${meanings.join('; ')}. A flag that you type overrides it.`;
  return { type: oneOf(PRESET_NAMES), help, step, engines: NOT_ON_SPARK };
}
