/** Whether a saved report was made with other settings than this one. It compares their fields, and never their words. */
import type { Note } from '../../common/note.js';
import { describeOptions, differInEffect, effectiveOptions } from '../../options/describe.js';
import { READ_OPTIONS } from '../../options/load.js';
import { pickOptions } from '../../options/option.js';
import { RANK_OPTIONS } from '../../options/rank.js';
import { describeMethod, summarize, type RankingSummary } from '../../rank/describe.js';
import type { OpenRanking } from '../reader.js';
import { affiliationInOldDescription } from './old-releases.js';
import type { SavedReport } from './saved-report.js';

export function settingsWarnings({ ranking, dataset }: OpenRanking, saved: SavedReport): Note[] {
  const otherCause = 'so a change need not come from the data.';
  const warnings: Note[] = [];
  if (saved.ranking && differInEffect(RANK_OPTIONS, rankOptionsOf(saved.ranking), rankOptionsOf(summarize(ranking)))) {
    warnings.push(
      `The saved report has other settings (${saved.ranking.description}) than this one (${describeMethod(ranking)}), ${otherCause}`,
    );
  }
  if (saved.loadOptions && differInEffect(READ_OPTIONS, saved.loadOptions, dataset.options)) {
    const [then, now] = [saved.loadOptions, dataset.options].map(
      (options) => describeOptions(effectiveOptions(READ_OPTIONS, options)) || 'no options',
    );
    warnings.push({
      fact: `The saved report's data were chosen by other rules, ${otherCause}`,
      advice: `Its graph was loaded with ${then}, and this one with ${now}.`,
    });
  }
  return warnings;
}

function rankOptionsOf(summary: RankingSummary): object {
  const affiliation = 'affiliation' in summary ? summary.affiliation : affiliationInOldDescription(summary);
  return pickOptions(RANK_OPTIONS, { ...summary, affiliation });
}
