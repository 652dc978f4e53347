/** `--preset`: a name for several options at once. */
import type * as v from 'valibot';
import { commandLine } from '../../common/wording.js';
import { PRESET_NAMES, PRESETS, type PresetName } from '../../rank/settings.js';
import { checkOptions, oneOf, type OptionsOf } from './check.js';

export const PRESET_OPTIONS = { preset: oneOf(PRESET_NAMES) };

/** Checks the options, and takes from their preset those of `fields` that were not given. */
export function checkOptionsWithPreset<Fields extends v.ObjectEntries & typeof PRESET_OPTIONS>(
  fields: Fields,
  given: object,
): OptionsOf<Fields> {
  const options = checkOptions(fields, given);
  const { preset } = options as OptionsOf<typeof PRESET_OPTIONS>;
  if (preset === undefined) return options;
  const implied = Object.entries({ ...PRESETS[preset].load, ...PRESETS[preset].rank });
  return checkOptions(fields, { ...Object.fromEntries(implied.filter(([name]) => name in fields)), ...options });
}

/** A warning if the graph was loaded without some of the preset's options, which a ranking cannot make up for. */
export function presetWarning(preset: PresetName, loadedWith: Readonly<Record<string, unknown>>): string | undefined {
  const missing = Object.entries(PRESETS[preset].load).filter(([name, value]) => loadedWith[name] !== value);
  if (missing.length === 0) return undefined;
  return (
    `${commandLine('The graph was loaded without', Object.fromEntries(missing))}, so only part of --preset ${preset} applies. ` +
    `For all of it, run "dblp load" again with --preset ${preset}, and then rank.`
  );
}
