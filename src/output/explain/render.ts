/** An explanation as text: the facts, a table of where the score comes from, and one of where it goes. */
import wrapAnsi from 'wrap-ansi';
import { printable } from '../../common/printable.js';
import { formatCount, listed } from '../../common/wording.js';
import { summarize } from '../../rank/describe.js';
import type { Columns } from '../../results/column-table.js';
import type { Explanation } from '../../results/explain/explanation.js';
import { flowsOf, partOf, type Part } from '../../results/explain/parts.js';
import { headingOf } from '../../results/heading.js';
import { periodNotes } from '../../results/periods.js';
import { formatTable } from '../formats/index.js';
import type { Cells } from '../table.js';
import {
  cautionsOf,
  describeMissingPart,
  describeRemainder,
  describeScoreSources,
  describeTargets,
  factsOf,
  roleOf,
} from './sentences.js';
import { periodRows } from './tables.js';

const LABEL_WIDTH = 15;
const PROSE_WIDTH = 100;
/** A smaller remainder shows neither in four decimals nor beyond the precision of a stored score. */
const VISIBLE = { amount: 5e-5, share: 2e-6 };
/** A settled score, and the sum of its parts, are each exact to one part in a million. */
const LARGEST_ROUNDING_SHARE = 3e-6;

const FLOW_COLUMNS: Columns = {
  'their score': { type: 'score' },
  '% sent': { type: 'percentage' },
  amount: { type: 'score' },
  '% of score': { type: 'percentage' },
};

export async function* renderExplanation(explanation: Explanation, width?: number): AsyncGenerator<string> {
  const { open, kind, row, base, targets } = explanation;
  const lineWidth = Math.min(PROSE_WIDTH, width || PROSE_WIDTH);
  const prose = (text: string): string => `${wrapAnsi(printable(text), lineWidth)}\n`;
  const table = (columns: string[], rows: Cells[]): AsyncIterable<string> => {
    const shown = columns.filter((column) => rows.some((one) => one[column] !== undefined));
    return formatTable({ columns: shown, rows, declared: FLOW_COLUMNS }, 'table', { header: true, width });
  };
  const remainder = partOf(explanation, explanation.remainder);
  const visible = Math.abs(remainder.amount) >= VISIBLE.amount || Math.abs(remainder.share) >= VISIBLE.share;
  const cause = visible ? causeOfRemainder(explanation, remainder) : undefined;

  yield `${printable(row.name)} (${row.disambiguation ? 'disambiguation page' : kind.singular})\n\n`;
  for (const [label, lines] of factsOf(explanation)) {
    const text = wrapAnsi(lines.map(printable).join('\n'), Math.max(LABEL_WIDTH, (width || Infinity) - LABEL_WIDTH));
    yield `${label.padEnd(LABEL_WIDTH)}${text.replaceAll('\n', `\n${' '.repeat(LABEL_WIDTH)}`)}\n`;
  }
  for (const caution of cautionsOf(explanation)) yield `\n${prose(caution)}`;

  if (explanation.periods) {
    yield `\nBy period\n${prose(periodNotes(open, [kind], {}).join(' '))}\n`;
    yield* table(['period', 'rank', 'among', 'score', 'papers'], periodRows(explanation));
  }

  yield `\nWhere the score comes from\n${prose(describeScoreSources(explanation))}\n`;
  yield* table(
    ['from', 'their score', 'papers', '% sent', 'amount', '% of score'],
    [
      { from: 'Base score', ...cellsOf(partOf(explanation, base)) },
      ...linkRows(explanation, 'sources'),
      ...(visible ? [{ from: `Remainder (${cause})`, ...cellsOf(remainder) }] : []),
      { from: 'Score', ...cellsOf(partOf(explanation, row.score)) },
    ],
  );
  if (cause === 'too few iterations') yield `\n${prose(describeRemainder(explanation))}`;
  if (cause === 'the graph has changed') yield `\n${prose(describeMissingPart(explanation))}`;

  yield `\nWhere it flows on to\n${prose(describeTargets(explanation))}`;
  if (targets.count > 0) {
    yield '\n';
    yield* table(['to', 'their score', 'papers', 'amount', '% of score'], linkRows(explanation, 'targets'));
  }
  const meaning = kind.counts.includes('papers') ? 'collaboration' : 'the links between articles';
  yield `\n${prose(`${headingOf(open)} The score measures centrality in ${meaning}, not quality.`)}`;
}

function cellsOf({ amount, share }: Part): Cells {
  return { amount, '% of score': 100 * share };
}

function linkRows(explanation: Explanation, direction: 'sources' | 'targets'): Cells[] {
  const { largest, others } = flowsOf(explanation, direction);
  const { links, byKind } = explanation[direction];
  const column = direction === 'sources' ? 'from' : 'to';
  const rows = largest.map((part): Cells => {
    const foreign = byKind.length > 1 && part.kind !== explanation.kind.singular;
    const note = part.disambiguation ? ' (disambiguation page)' : foreign ? ` (${part.kind})` : '';
    const sent = { 'their score': part.score, papers: part.papers, '% sent': 100 * part.senderShare };
    return { [column]: part.name + note, ...sent, ...cellsOf(part) };
  });
  const rest = byKind.flatMap(({ kind, count }) => {
    const left = count - links.filter((link) => link.kind === kind).length;
    return left === 0 ? [] : `${formatCount(left)} more ${roleOf(explanation, kind)}${left === 1 ? '' : 's'}`;
  });
  return others.count === 0 ? rows : [...rows, { [column]: listed(rest), ...cellsOf(others) }];
}

function causeOfRemainder(
  { open }: Explanation,
  { share }: Part,
): 'too few iterations' | 'the graph has changed' | 'rounding' {
  if (open.dataset.editedAt !== undefined) return 'the graph has changed';
  if (!summarize(open.ranking).settled) return 'too few iterations';
  return Math.abs(share) > LARGEST_ROUNDING_SHARE ? 'the graph has changed' : 'rounding';
}
