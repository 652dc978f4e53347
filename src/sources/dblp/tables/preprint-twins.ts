/**
 * `--merge-preprints`: finds the preprints that have a published twin, which is a paper with the same title and one of
 * the same people. Who is who is known only at the end of the input, so until then each title's hash is kept.
 */
import { IntList } from '../../../graph/int-list.js';
import { PREPRINT_KEY_START, TWIN_TYPES } from '../../../names/preprints.js';
import { RecordRow, textStartsWith, type Batch } from '../xml/batch.js';
import { INFORMAL, MARKED_INFORMAL, RECORD_TAGS } from '../xml/record.js';
import { replacePeople, type AuthorshipTable } from './tables.js';

const PREPRINT_KEY = Buffer.from(PREPRINT_KEY_START);
const CAN_BE_TWIN = RECORD_TAGS.map((tag) => TWIN_TYPES.includes(tag));

/** Ends a chain, and marks a free slot. */
const NONE = -1;

export class PreprintTwins {
  /** Two numbers for each publication: its title's hash, or 0 and 0 if it can be neither a preprint nor a twin. */
  private readonly hashes: IntList = new IntList();
  private readonly preprints: IntList = new IntList();

  /** Call it for each publication that is collected. */
  add(batch: Batch, row: number): void {
    const { records } = batch;
    const flags = records[row + RecordRow.FLAGS];
    const isPreprint = (flags & MARKED_INFORMAL) !== 0 && textStartsWith(batch, row + RecordRow.KEY, PREPRINT_KEY);
    const counts = isPreprint || ((flags & INFORMAL) === 0 && CAN_BE_TWIN[records[row + RecordRow.KIND]]);
    if (isPreprint) this.preprints.push(this.hashes.length / 2);
    this.hashes.push(counts ? records[row + RecordRow.TITLE_HASH] : 0);
    this.hashes.push(counts ? records[row + RecordRow.TITLE_HASH + 1] : 0);
  }

  /**
   * The table without the rows of those preprints; it overwrites the one given, whose people are ids below `personCount`.
   * A publication that has no rows is left out already, and so is nobody's twin.
   */
  async dropFrom(authorships: AuthorshipTable, personCount: number): Promise<AuthorshipTable> {
    const { offsets, people } = authorships;
    const isPreprint = new Uint8Array(offsets.length - 1);
    for (const id of this.preprints.view()) isPreprint[id] = 1;
    const { firsts, next } = this.chainByTitle(isPreprint);
    /** By person: the latest chain, counted from 1, in which they have a published paper. */
    const publishedIn = new Int32Array(personCount);
    for (let chain = 1; chain <= firsts.length; chain++) {
      for (let id = firsts[chain - 1]; id !== NONE; id = next[id]) {
        for (let row = offsets[id]; row < offsets[id + 1]; row++) {
          if (!isPreprint[id]) publishedIn[people[row]] = chain;
          else if (publishedIn[people[row]] === chain) {
            people.fill(-1, offsets[id], offsets[id + 1]);
            break;
          }
        }
      }
    }
    return replacePeople(authorships, (person) => person);
  }

  /**
   * For each title of a preprint, a chain of the publications that have it: the published ones, then the preprints.
   * `firsts` is an open-addressed table of where the chains start.
   */
  private chainByTitle(isPreprint: Uint8Array): { firsts: Int32Array; next: Int32Array } {
    const hashes = this.hashes.view();
    const firsts = new Int32Array(2 ** Math.ceil(Math.log2(4 * this.preprints.length + 1))).fill(NONE);
    const next = new Int32Array(isPreprint.length);
    const mask = firsts.length - 1;
    const prepend = (id: number): void => {
      const low = hashes[2 * id];
      const high = hashes[2 * id + 1];
      if (low === 0 && high === 0) return;
      let slot = low & mask;
      while (firsts[slot] !== NONE && (hashes[2 * firsts[slot]] !== low || hashes[2 * firsts[slot] + 1] !== high))
        slot = (slot + 1) & mask;
      if (firsts[slot] === NONE && !isPreprint[id]) return;
      next[id] = firsts[slot];
      firsts[slot] = id;
    };
    for (const id of this.preprints.view()) prepend(id);
    for (let id = 0; id < isPreprint.length; id++) if (!isPreprint[id]) prepend(id);
    return { firsts, next };
  }
}
