/** The state before a word's first byte. */
export const WORD_START: number = 1;

/**
 * Recognises a fixed set of ASCII words byte by byte, without making a string: a trie, with a row of 128 next
 * states for each state. State 0 means that no word begins this way, and leads only to itself.
 */
export class WordTable {
  private readonly next: Uint16Array;
  private readonly values: Int32Array;

  constructor(words: Iterable<readonly [word: string, value: number]>) {
    const entries = [...words];
    const states = entries.reduce((sum, [word]) => sum + word.length, WORD_START + 1);
    this.next = new Uint16Array(states << 7);
    this.values = new Int32Array(states).fill(-1);
    let used = WORD_START;
    for (const [word, value] of entries) {
      let state = WORD_START;
      for (const byte of Buffer.from(word)) state = this.next[(state << 7) | byte] ||= ++used;
      this.values[state] = value;
    }
  }

  step(state: number, asciiByte: number): number {
    return this.next[(state << 7) | asciiByte];
  }

  /** The value of the word that ends in this state, or -1. */
  valueAt(state: number): number {
    return this.values[state];
  }
}
