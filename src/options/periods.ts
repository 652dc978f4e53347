/** The windows of years that `--periods` names. */
import { UsageError } from '../common/errors.js';
import { quoted } from '../common/wording.js';

/** Both years are part of it. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

/** As it is typed: `2010-2014`, or `2019` for one year. */
export function periodName({ from, to }: Period): string {
  return from === to ? String(from) : `${from}-${to}`;
}

/** In the order given. They may overlap. */
export function parsePeriods(texts: readonly string[] | undefined): Period[] | undefined {
  const periods = texts?.map(parsePeriod);
  const repeated = periods?.map(periodName).find((name, at, names) => names.indexOf(name) < at);
  if (repeated !== undefined) throw new UsageError(`--periods names ${repeated} twice. Leave one of them out.`);
  return periods;
}

function parsePeriod(text: string): Period {
  const [, first, last = first] = /^([1-9]\d{3})(?: ?[-–] ?([1-9]\d{3}))?$/.exec(text) ?? [];
  if (first === undefined)
    throw new UsageError(`--periods takes years of four digits, as in 2010-2014,2015-2019,2020, not ${quoted(text)}.`);
  if (first > last) throw new UsageError(`The period ${text} ends before it begins. Write ${last}-${first}.`);
  return { from: Number(first), to: Number(last) };
}
