/**
 * Only for the JSON that releases 1.0.0 and 1.1.0 saved, which gives two facts in words and not as fields. Those files
 * never change, so these patterns must not follow today's wording, and this file imports none of it.
 */
import { fileNameOf } from '../../options/describe.js';
import type { RankingSummary } from '../../rank/describe.js';

const LEFT_OUT: RegExp = /^Left out: ([\d,]+) disambiguation page/;

export function pagesLeftOutInOldNotes(notes: unknown): number {
  const count = [notes]
    .flat()
    .map((note) => (typeof note === 'string' ? LEFT_OUT.exec(note)?.[1] : undefined))
    .find(Boolean);
  return Number(count?.replaceAll(',', '') ?? 0);
}

export function affiliationInOldDescription({ description, roster, around }: RankingSummary): string | undefined {
  const [before, after] = roster ? [`, roster ${fileNameOf(String(roster))} (`, ')'] : [', affiliation "', '"'];
  const start = description.indexOf(before);
  const end = description.length - (after + (around ? `, around ${around}` : '')).length;
  return start < 0 ? undefined : description.slice(start + before.length, end);
}
