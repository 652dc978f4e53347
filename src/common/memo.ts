import { LRUCache } from 'lru-cache';

export interface Question<Answer> {
  /** Equal only for questions that have the same answer. */
  readonly key: string;
  answer(): Promise<Answer>;
  /** About how much memory an answer takes. */
  bytesOf(answer: Answer): number;
}

/** Keeps answers that are slow to find, up to a size. Those that were used longest ago go first. */
export class Memo {
  private readonly kept: LRUCache<string, { readonly answer: unknown }>;
  private readonly pending: Map<string, Promise<unknown>> = new Map();

  constructor(bytes: number) {
    this.kept = new LRUCache({ maxSize: bytes });
  }

  async get<Answer>({ key, answer, bytesOf }: Question<Answer>): Promise<Answer> {
    // Whoever is finding the answer may be cancelled. Then the next in line finds it.
    while (this.pending.has(key)) await this.pending.get(key)!.catch(() => undefined);
    const known = this.kept.get(key);
    if (known) return known.answer as Answer;
    const finding = answer()
      .then((found) => {
        this.kept.set(key, { answer: found }, { size: key.length + Math.ceil(bytesOf(found)) });
        return found;
      })
      .finally(() => this.pending.delete(key));
    this.pending.set(key, finding);
    return finding;
  }
}
