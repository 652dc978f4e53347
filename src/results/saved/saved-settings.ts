/** Whether a saved report was made with other settings than this one. It compares their fields, and never their words. */
import { describeOptions, differInEffect, effectiveOptions, fileNameOf } from '../../options/describe.js';
import { READ_OPTIONS } from '../../options/load.js';
import { pickOptions } from '../../options/option.js';
import { RANK_OPTIONS } from '../../options/rank.js';
import { describeMethod, summarize, type RankingSummary } from '../../rank/describe.js';
import type { OpenRanking } from '../reader.js';
import type { SavedReport } from './saved-report.js';

export function settingsWarnings({ ranking, dataset }: OpenRanking, saved: SavedReport): string[] {
  const otherCause = 'so a change need not come from the data.';
  const warnings: string[] = [];
  if (saved.ranking && differInEffect(RANK_OPTIONS, rankOptionsOf(saved.ranking), rankOptionsOf(summarize(ranking)))) {
    warnings.push(
      `The saved report has other settings (${saved.ranking.description}) than this one (${describeMethod(ranking)}), ${otherCause}`,
    );
  }
  if (saved.loadOptions && differInEffect(READ_OPTIONS, saved.loadOptions, dataset.options)) {
    const [then, now] = [saved.loadOptions, dataset.options].map(
      (options) => describeOptions(effectiveOptions(READ_OPTIONS, options)) || 'no options',
    );
    warnings.push(`The saved report's graph was loaded with ${then}, and this one with ${now}, ${otherCause}`);
  }
  return warnings;
}

function rankOptionsOf(summary: RankingSummary): object {
  const affiliation = 'affiliation' in summary ? summary.affiliation : affiliationInDescription(summary);
  return pickOptions(RANK_OPTIONS, { ...summary, affiliation });
}

/**
 * Releases 1.0.0 and 1.1.0 wrote the affiliation only into the description, in these words. They stay as they are here,
 * however today's description is worded.
 */
function affiliationInDescription({ description, roster, around }: RankingSummary): string | undefined {
  const [before, after] = roster ? [`, roster ${fileNameOf(String(roster))} (`, ')'] : [', affiliation "', '"'];
  const start = description.indexOf(before);
  const end = description.length - (after + (around ? `, around ${around}` : '')).length;
  return start < 0 ? undefined : description.slice(start + before.length, end);
}
