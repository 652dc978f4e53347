/** Two hashes of a text's bytes: one that is stored, and a quicker one for tables in memory. */

/** FNV-1a. It decides the direction of stored links: never change it. */
export function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * `poolHash` in steps, for a loop that reads the text anyway. Start from 0, and give it four bytes at a time, the first
 * in the lowest bits. The last step takes the none to three bytes that are left.
 */
export function hashFour(hash: number, four: number): number {
  const mixed = Math.imul(hash ^ four, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function finishHash(hash: number, rest: number): number {
  return hashFour(hashFour(hash, rest), 0);
}

/** The hash by which a `StringPool` finds a text. */
export function poolHash(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  let at = start;
  for (; at + 4 <= end; at += 4)
    hash = hashFour(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  let rest = 0;
  for (let shift = 0; at < end; at++, shift += 8) rest |= bytes[at] << shift;
  return finishHash(hash, rest);
}
