import { fold } from '../../../names/fold.js';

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

/** Text as a search compares it: without case, accents or punctuation. */
export function searchForm(text: string): string {
  return fold(text).replace(/[\s_.,-]+/g, ' ');
}
