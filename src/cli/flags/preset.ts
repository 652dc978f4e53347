import { Flags, type Interfaces } from '@oclif/core';
import { commandLine } from '../../common/wording.js';
import { PRESET_NAMES, PRESETS, type PresetName } from '../../rank/settings.js';

/** Its help lists the flags that each preset sets in these steps. */
export function presetFlag(
  steps: readonly ('load' | 'rank')[],
  helpGroup: string,
): Interfaces.OptionFlag<PresetName | undefined> {
  const meanings = PRESET_NAMES.map((name) =>
    commandLine(`${name} is short for`, Object.assign({}, ...steps.map((step) => PRESETS[name][step]))),
  );
  return Flags.option({
    options: PRESET_NAMES,
    summary: `${meanings.join('; ')}. A flag that you type overrides it.`,
    helpGroup,
  })();
}
