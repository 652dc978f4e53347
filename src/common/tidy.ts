/** Thirty accents in a row with more to come. The two half-width sound marks of Japanese count as accents. */
const PILED_ACCENTS = /(?:[^\P{M}\u034f]|\uff9e|\uff9f){30}(?=[^\P{M}\u034f]|\uff9e|\uff9f)/gu;
const SHORT_TEXT = 1000;

/**
 * The text in Unicode NFC. Sorting the accents on one letter takes quadratic time, so in a long text they are divided
 * by U+034F, as in Unicode's stream-safe format.
 */
export function inNfc(text: string): string {
  return (text.length > SHORT_TEXT ? text.replace(PILED_ACCENTS, '$&\u034f') : text).normalize('NFC');
}

/** The text as records spell it: white space collapsed and trimmed, nothing invisible, in NFC. */
export function tidy(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return inNfc(
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  );
}
