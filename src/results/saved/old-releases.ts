/**
 * Only for the JSON that releases 1.0.0 and 1.1.0 saved, which has no `leftOut` and gives that number in a sentence.
 * Those files never change, so this pattern must not follow today's wording, and this file imports none of it.
 */
const LEFT_OUT: RegExp = /^Left out: ([\d,]+) disambiguation page/;

export function pagesLeftOutInOldNotes(notes: unknown): number {
  const count = [notes]
    .flat()
    .map((note) => (typeof note === 'string' ? LEFT_OUT.exec(note)?.[1] : undefined))
    .find(Boolean);
  return Number(count?.replaceAll(',', '') ?? 0);
}
