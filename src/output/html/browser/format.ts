import { fold } from '../../../names/fold.js';
import type { Named, NodeData, ViewData } from './data.js';

/** Numbers and names as the page writes them, in the script and in the markup alike. */

export function formatWhole(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Four significant digits of `scale`, so that the parts of one score line up under it. */
export function formatScore(score: number, scale: number = score): string {
  if (scale > 0 && scale < 1e-5) return score.toExponential(2);
  if (scale >= 1000) return formatWhole(Math.round(score));
  return score.toFixed(scale > 0 ? Math.max(0, 3 - Math.floor(Math.log10(scale))) : 0);
}

export function formatBand({ best, worst }: NonNullable<NodeData['band']>): string {
  return best === worst ? formatWhole(best) : `${formatWhole(best)}–${formatWhole(worst)}`;
}

export const DISAMBIGUATION_MARK: string = 'disambiguation page';

export const DISAMBIGUATION_EXPLAINED: string =
  'A disambiguation page is not one person: dblp puts there the papers of people who share a name and have not been told apart.';

/** The mark as plain text, to follow a name in a picture. */
export function markOf({ disambiguation }: Named): string {
  return disambiguation ? ` (${DISAMBIGUATION_MARK})` : '';
}

/** A text of at most so many characters. */
export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

type Order = Pick<ViewData, 'by' | 'field'>;

/** Whether a view's ranks are the nodes' own. */
export function isOverall({ by, field }: Order): boolean {
  return by === 'score' && field === undefined;
}

export function rankHeading({ by, field }: Order): string {
  return `Rank${field === undefined ? '' : ' in field'}${by === 'score' ? '' : ` by ${by}`}`;
}

/** The characters that the longest of these ranks takes. */
export function rankWidth(ranks: readonly number[]): number {
  return formatWhole(Math.max(0, ...ranks)).length;
}

/** Text as a search compares it: without case, accents or punctuation. */
export function searchForm(text: string): string {
  return fold(text).replace(/[\s_.,-]+/g, ' ');
}
