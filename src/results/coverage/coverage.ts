/** What a data set of DBLP covers, and the words for that. */
import { counted, listed } from '../../common/wording.js';
import { EXCERPT_NAMES, isSelection, largestFirst, type Coverage, type InputKind } from '../../input/coverage.js';
import type { Dataset } from '../../store/dataset.js';

const OWNERS_NAMED = 3;

/** As the load recorded it, or as far as the files of an earlier release's load show it. */
export function coverageOf({ inputs, sample }: Pick<Dataset, 'inputs' | 'sample'>): Coverage {
  if (inputs?.coverage) return inputs.coverage;
  if (sample) return { kinds: ['dump'] };
  const bytes = new Map<InputKind, number>();
  for (const { excerpt, size } of inputs?.files ?? []) {
    const kind = (['personPages', 'searchAnswers'] as const).find((one) => EXCERPT_NAMES[one] === excerpt) ?? 'dump';
    bytes.set(kind, (bytes.get(kind) ?? 0) + size);
  }
  return { kinds: largestFirst(bytes) };
}

/** As in "The data hold ...": `only the person pages of 84 people`. */
export function describeCoverage(coverage: Coverage): string {
  const [main, ...others] = coverage.kinds.map((kind) => describeKind(kind, coverage));
  if (main === undefined) return 'input of a kind that an earlier release did not record';
  if (others.length > 0) return `mainly ${main}, and also ${listed(others)}`;
  return isSelection(coverage) ? `only ${main}` : main;
}

function describeKind(kind: InputKind, { pages = [] }: Coverage): string {
  if (kind === 'dump') return "dblp's dump or a part of it";
  if (kind === 'searchAnswers') return 'the papers that a search of dblp found';
  if (pages.length === 0) return 'some person pages';
  if (pages.length > OWNERS_NAMED) return `the person pages of ${counted(pages.length, 'person', 'people')}`;
  return `the person page${pages.length > 1 ? 's' : ''} of ${listed(pages.map(({ name }) => name))}`;
}
