/**
 * Who is who. A mention (an `author` or `editor` element) with a pid is that person. One without is the person whose
 * record lists the name, else the one seen with that name and a pid, else just that name. A person record may come
 * after the publications, so the evidence is collected first, and weighed when the whole input has been read.
 */
import { IntList } from '../../../graph/int-list.js';
import { StringPool } from '../../../graph/string-pool.js';
import { hasText, intern, MentionRow, RecordRow, type Batch } from '../xml/batch.js';
import { DISAMBIGUATION } from '../xml/record.js';
import { PersonNotes } from './person-notes.js';

/** All that the input says about who is who, in the order in which it says it. */
export class IdentityEvidence {
  /** Names and pids alike, since either may become a key. */
  readonly names: StringPool = new StringPool();
  readonly orcids: StringPool = new StringPool();
  /** Pairs of pid and name, from person records. */
  readonly fromPersonRecords: IntList = new IntList();
  /** Pairs of pid and name, from publications. */
  readonly fromPublications: IntList = new IntList();
  /** Pairs of a mention and its first ORCID iD. */
  readonly withOrcid: IntList = new IntList();
  /** The pids of disambiguation pages. */
  readonly disambiguationPages: IntList = new IntList();
  readonly notes: PersonNotes = new PersonNotes();
  /** A bit for each text as a name, and one for it as a pid: whether it is in `withOrcid`. */
  private readonly hasOrcid: IntList = new IntList();
  /** A bit for each pid that has had a person record. It is kept only where the first record alone counts. */
  private readonly hasRecord: IntList = new IntList();

  /** Notes an author or editor of a publication. Returns the id of the name or, if there is a pid, `~id` of that. */
  addMention({ mentions, texts }: Batch, at: number): number {
    let mention = intern(this.names, texts, mentions, at + MentionRow.NAME);
    if (hasText(mentions, at + MentionRow.PID)) {
      const pid = intern(this.names, texts, mentions, at + MentionRow.PID);
      this.fromPublications.push(pid);
      this.fromPublications.push(mention);
      mention = ~pid;
    }
    if (hasText(mentions, at + MentionRow.ORCID)) this.addOrcid(mention, texts, mentions, at + MentionRow.ORCID);
    return mention;
  }

  addPersonRecord(batch: Batch, row: number, firstOnly: boolean = false): void {
    const { records, mentions, texts } = batch;
    const start = records[row + RecordRow.MENTIONS_START];
    const end = records[row + RecordRow.MENTIONS_END];
    if (start === end || !hasText(records, row + RecordRow.KEY)) return;
    const pid = intern(this.names, texts, records, row + RecordRow.KEY);
    if (firstOnly && !setBitOnce(this.hasRecord, pid)) return;
    for (let at = start; at < end; at += MentionRow.SIZE) {
      this.fromPersonRecords.push(pid);
      this.fromPersonRecords.push(intern(this.names, texts, mentions, at + MentionRow.NAME));
      if (hasText(mentions, at + MentionRow.ORCID)) this.addOrcid(~pid, texts, mentions, at + MentionRow.ORCID);
    }
    if (hasText(records, row + RecordRow.ORCID)) this.addOrcid(~pid, texts, records, row + RecordRow.ORCID);
    if (records[row + RecordRow.FLAGS] & DISAMBIGUATION) this.disambiguationPages.push(pid);
    this.notes.add(batch, row, pid);
  }

  private addOrcid(mention: number, texts: Buffer, rows: Int32Array, field: number): void {
    if (!setBitOnce(this.hasOrcid, mention < 0 ? 2 * ~mention + 1 : 2 * mention)) return;
    this.withOrcid.push(mention);
    this.withOrcid.push(intern(this.orcids, texts, rows, field));
  }
}

/** Returns false if the bit was set already. */
function setBitOnce(bits: IntList, bit: number): boolean {
  while (bits.length <= bit >> 5) bits.push(0);
  if (bits.values[bit >> 5] & (1 << bit)) return false;
  bits.values[bit >> 5] |= 1 << bit;
  return true;
}

/** The conclusions. A person is known here by the id of their key in `names`. */
export class Identities {
  readonly names: StringPool;
  readonly orcids: StringPool;
  readonly notes: PersonNotes;
  /** The keys of disambiguation pages. */
  readonly disambiguationPages: ReadonlySet<number>;
  /** By key: the names other than the one shown. */
  readonly aliases: Map<number, Set<number>> = new Map();
  /** By name: the keys of those who have that name too, after its owner. */
  private readonly namesakes: Map<number, Set<number>> = new Map();
  private readonly keyOfName: Int32Array;
  private readonly nameOfKey: Int32Array;
  private readonly withOrcid: Int32Array;

  constructor(evidence: IdentityEvidence) {
    this.names = evidence.names;
    this.orcids = evidence.orcids;
    this.notes = evidence.notes;
    this.disambiguationPages = new Set(evidence.disambiguationPages.view());
    this.withOrcid = evidence.withOrcid.view();
    this.keyOfName = new Int32Array(this.names.size);
    for (let id = 0; id < this.keyOfName.length; id++) this.keyOfName[id] = id;
    this.nameOfKey = this.keyOfName.slice();
    const strongestFirst = [evidence.fromPersonRecords.view(), evidence.fromPublications.view()];
    for (const pairs of strongestFirst.toReversed()) this.assign(pairs);
    for (const pairs of strongestFirst) this.noteOtherNames(pairs);
  }

  /** Takes what `IdentityEvidence.addMention` returned. */
  keyOf(mention: number): number {
    return mention < 0 ? ~mention : this.keyOfName[mention];
  }

  nameOf(key: number): number {
    return this.nameOfKey[key];
  }

  /** The keys of all who go by this text; none if it is a pid. */
  keysNamed(text: number): number[] {
    if (this.keyOfName[text] === text && this.nameOfKey[text] !== text) return [];
    return [this.keyOfName[text], ...(this.namesakes.get(text) ?? [])];
  }

  /** The first ORCID iD seen of each of `count` people, or -1. */
  firstOrcids(personOfKey: (key: number) => number, count: number): Int32Array {
    const { withOrcid } = this;
    const orcids = new Int32Array(count).fill(-1);
    for (let at = withOrcid.length - 2; at >= 0; at -= 2) {
      const person = personOfKey(this.keyOf(withOrcid[at]));
      if (person >= 0) orcids[person] = withOrcid[at + 1];
    }
    return orcids;
  }

  /** Goes backwards, so that the first pair is the one that stays. */
  private assign(pairs: Int32Array): void {
    for (let at = pairs.length - 2; at >= 0; at -= 2) {
      this.nameOfKey[pairs[at]] = pairs[at + 1];
      this.keyOfName[pairs[at + 1]] = pairs[at];
    }
  }

  private noteOtherNames(pairs: Int32Array): void {
    for (let at = 0; at < pairs.length; at += 2) {
      const pid = pairs[at];
      const name = pairs[at + 1];
      if (this.nameOfKey[pid] !== name) addToSet(this.aliases, pid, name);
      if (this.keyOfName[name] !== pid) addToSet(this.namesakes, name, pid);
    }
  }
}

function addToSet(sets: Map<number, Set<number>>, key: number, value: number): void {
  sets.set(key, (sets.get(key) ?? new Set<number>()).add(value));
}
