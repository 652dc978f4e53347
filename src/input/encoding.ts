/**
 * Headers lie: dblp's says ISO-8859-1, and stays so after an editor has saved the file as UTF-8. So the bytes decide.
 * Accented Windows-1252 text is almost never valid UTF-8, which makes that safe even where one file mixes the two.
 */
import { isUtf8 } from 'node:buffer';

/** What Windows-1252 puts at 0x80 to 0x9F; elsewhere it agrees with Unicode. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The length of the valid multi-byte UTF-8 sequence at `at`, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length === 0 || at + length > end) return 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  for (let next = 2; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** The code point of one byte of Windows-1252. */
export function windowsCodePoint(byte: number): number {
  return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}

/** UTF-8 where the bytes are valid as such, else Windows-1252, sequence by sequence. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString('utf8');
  let text = '';
  let valid = 0;
  for (let at = 0; at < buffer.length;) {
    const length = buffer[at] < 0x80 ? 1 : sequenceLength(buffer, at, buffer.length);
    if (length === 0) {
      text += buffer.toString('utf8', valid, at) + String.fromCharCode(windowsCodePoint(buffer[at]));
      valid = at + 1;
    }
    at += length || 1;
  }
  return text + buffer.toString('utf8', valid);
}

const TRAILING_BYTE = `[\x80-\xbf${WINDOWS_1252}]`;
/** The UTF-8 bytes of a Latin letter or a punctuation mark, each shown as a character of Windows-1252. */
const MISREAD_UTF8 = new RegExp(`[\xc2-\xc5]${TRAILING_BYTE}|(?:\xe1[\xb8-\xbb]|\xe2€)${TRAILING_BYTE}`, 'g');

/** `ZoÃ«` as `Zoë`. Excel opens a UTF-8 CSV file as Windows-1252, and saves what it then shows. */
export function withoutMojibake(text: string): string {
  const byteOf = (character: string): number =>
    WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0);
  return text.replace(MISREAD_UTF8, (misread) => Buffer.from([...misread].map(byteOf)).toString('utf8'));
}

export type Utf16 = 'utf-16le' | 'utf-16be';

/** Detects UTF-16 by its byte-order mark, or else by the zero halves of its ASCII characters. */
export function utf16Of(head: Buffer): Utf16 | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const units = Math.min(head.length >> 1, 128);
  let little = 0;
  let big = 0;
  for (let at = 0; at < 2 * units; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  return little * 2 > units ? 'utf-16le' : big * 2 > units ? 'utf-16be' : undefined;
}

/** Drops the byte-order mark too. */
export async function* utf16ToUtf8(source: AsyncIterable<Buffer>, encoding: Utf16): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of source) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}
