/** How often places stay within their bands. The targets are for real data, so give it a `--file`. */
import { commandLine, formatCount } from '../../src/common/wording.js';
import type { DblpOptions } from '../../src/options/load.js';
import { DEFAULT_SETTINGS, type RankSettings } from '../../src/rank/settings.js';
import { Inputs } from '../generate/inputs.js';
import { bandCoverage } from '../measure/band-coverage.js';
import type { Suite } from './suite.js';

type Choice = Partial<RankSettings>;

const SAMPLING = { samples: 10, tops: [100, 1000, 10_000] } as const;
const TARGET = { least: 85, most: 96 } as const;
const BALANCED: Choice = { weight: 'fractional', venueLinks: 'both' };

const withAndWithoutWeights = (choice: Choice): Choice[] => [choice, { ...BALANCED, ...choice }];

/** Every option that `src/results/band-settings.ts` allows is in one of these. */
function casesOf(topic: string, venues: string | undefined): [DblpOptions, Choice[]][] {
  const weighted = (['none', 'papers', 'fractional'] as const).flatMap((weight) =>
    (['in', 'both'] as const).map((venueLinks) => ({ weight, venueLinks })),
  );
  const others = [{ from: 2016 }, { from: 2019, to: 2019 }, { toward: 'senior' } as const].flatMap(
    withAndWithoutWeights,
  );
  const readings: DblpOptions[] = [
    { venueBy: 'series', skipInformal: true },
    { mergePreprints: true },
    { types: ['inproceedings'], maxAuthors: 10 },
    { topic: [topic] },
    ...(venues === undefined ? [] : [{ venues }]),
  ];
  return [
    [{}, [...weighted, ...others]],
    ...readings.map((one): [DblpOptions, Choice[]] => [one, withAndWithoutWeights({})]),
  ];
}

export const bands: Suite = async (options) => {
  const file = await new Inputs(options).dblp(330_000);
  return async (results) => {
    results.note(`Percent of places within their bands, in the top ${SAMPLING.tops.map(formatCount).join(', ')}:`);
    const all: number[] = [];
    for (const [reading, choices] of casesOf(options.topic ?? 'net*', options.venues)) {
      const settings = choices.map((choice) => ({ ...DEFAULT_SETTINGS, ...choice }));
      for (const [at, shares] of (await bandCoverage(file, reading, settings, SAMPLING)).entries()) {
        const percents = shares.map((share) => 100 * share);
        all.push(...percents);
        results.note(commandLine(percents.map((one) => one.toFixed(1)).join('  '), { ...reading, ...choices[at] }));
      }
    }
    results.atLeast('bands: the lowest coverage, in percent', Math.min(...all), TARGET.least);
    results.atMost('bands: the highest coverage, in percent', Math.max(...all), TARGET.most);
  };
};
