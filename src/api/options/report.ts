import { join } from 'node:path';
import { UsageError } from '../../common/errors.js';
import { refuseToReplaceInputs } from '../../common/replace-files.js';
import type { RankedNetwork } from '../../graph/ranked-network.js';
import { isBare, REPORT_FORMATS } from '../../output/format-names.js';
import { refuseWorkbookOnTerminal } from '../../output/formats/workbook.js';
import { reportFileName, type ReportLayout } from '../../output/render.js';
import {
  checkColumns,
  checkComparable,
  DEFAULT_TOP,
  KIND_CHOICES,
  ORDERS,
  kindsOf,
  listsPeople,
} from '../../results/columns.js';
import type { ReportRequest } from '../../results/report.js';
import { anyText, oneOf, textThat, refuseTogether, texts, wholeNumber, yesOrNo, type OptionsOf } from './check.js';
import { rankingName, type ROSTER_OPTIONS } from './common.js';

export const REPORT_OPTIONS = {
  ranking: rankingName,
  /** Rows of each kind; `Infinity` lists every row. */
  top: wholeNumber(1),
  all: yesOrNo,
  /** The name of another ranking, or the path of a saved report, against which to show each change. */
  compare: textThat((text) => text !== '', 'must name a ranking or a saved report'),
  format: oneOf(REPORT_FORMATS),
  columns: texts,
  noHeader: yesOrNo,
  /** Write files into this folder. */
  out: anyText,
};

export const DBLP_REPORT_OPTIONS = {
  ...REPORT_OPTIONS,
  kind: oneOf(KIND_CHOICES),
  disambiguation: yesOrNo,
  /** What the venues are ordered by. */
  by: oneOf(ORDERS),
  /** By standing, list only the venues with this many papers. */
  minPapers: wholeNumber(0),
  /** List only this research field. The name of any of its venues will do. */
  field: textThat((text) => text.trim() !== '', 'must name a field, or one of its venues'),
};

export type ReportChoices = OptionsOf<typeof DBLP_REPORT_OPTIONS & typeof ROSTER_OPTIONS>;

/** What to list and how to lay it out, with the defaults filled in. */
export interface ReportPlan {
  readonly options: ReportChoices;
  readonly request: ReportRequest;
  readonly layout: ReportLayout;
  /** The files that the command reads, which `out` must not replace. */
  readonly inputs: readonly string[];
}

/** Needs no database, so that a wrong choice is refused before any work. */
export function reportPlanOf(
  network: RankedNetwork,
  options: ReportChoices,
  inputs: readonly string[],
  width?: number,
): ReportPlan {
  const { ranking, kind, disambiguation, columns, out, compare, roster, affiliation } = options;
  refuseTogether(options, 'top', ['all']);
  const { by, minPapers, field } = options;
  if (minPapers !== undefined && by !== 'standing')
    throw new UsageError('--min-papers needs --by standing. Add that, or leave it out.');
  const kinds = kindsOf(network, kind, options);
  checkColumns(kinds, columns, { ...options, hasFields: network.venues !== undefined });
  checkComparable(ranking, compare);
  const format = options.format ?? (out === undefined ? 'table' : 'tsv');
  refuseWorkbookOnTerminal(format, out, width);
  if (out !== undefined)
    refuseToReplaceInputs(
      kinds.map((one) => join(out, reportFileName(one, format))),
      inputs,
    );
  const everything = options.all || listsPeople(options) || (out !== undefined && isBare(format));
  const top = options.top ?? (everything ? Infinity : DEFAULT_TOP);
  return {
    options,
    inputs,
    request: {
      ...{ by, minPapers, field, columns },
      kind,
      disambiguation,
      roster,
      affiliation,
      compare,
      top: top === Infinity ? undefined : top,
    },
    layout: { format, columns, header: !options.noHeader, width },
  };
}
