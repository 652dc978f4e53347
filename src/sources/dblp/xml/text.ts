import { inNfc } from '../../../common/tidy.js';

/** Unicode's white space, and the control characters that XML forbids, which no name should carry along. */
export const WHITE_SPACE: RegExp = /[\0- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;

/** White space collapsed and trimmed, in Unicode NFC. */
export function cleanText(text: string): string {
  return inNfc(text.replace(WHITE_SPACE, ' ').replace(/^ | $/g, ''));
}
