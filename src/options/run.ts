/** The options of `run` and `wiki run`: those of the three steps, and the engine. */
import { ENGINE_OPTIONS } from './engines.js';
import { DBLP_READ_OPTIONS, STORE_OPTIONS, WIKI_READ_OPTIONS } from './load.js';
import type { RunOption } from './option.js';
import { presetOption } from './preset.js';
import { RANK_STEP_OPTIONS, WIKI_RANK_STEP_OPTIONS } from './rank.js';
import { REPORT_STEP_OPTIONS, WIKI_REPORT_STEP_OPTIONS } from './report.js';

const STEP_OPTIONS = { ...DBLP_READ_OPTIONS, ...STORE_OPTIONS, ...RANK_STEP_OPTIONS, ...REPORT_STEP_OPTIONS };

export const RUN_OPTIONS = {
  preset: presetOption('rank', STEP_OPTIONS),
  ...STEP_OPTIONS,
  ...ENGINE_OPTIONS,
} satisfies Record<string, RunOption>;

export const WIKI_RUN_OPTIONS = {
  ...WIKI_READ_OPTIONS,
  ...STORE_OPTIONS,
  ...WIKI_RANK_STEP_OPTIONS,
  ...WIKI_REPORT_STEP_OPTIONS,
  ...ENGINE_OPTIONS,
} satisfies Record<string, RunOption>;
